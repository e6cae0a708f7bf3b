const filings = [...document.querySelectorAll(".filing")].map((element) => ({
  element,
  id: element.querySelector("summary b").textContent.toLowerCase(),
}));
const boxes = [...document.querySelectorAll(".tile input")];
const search = document.getElementById("search");

function filter() {
  const verdicts = new Set(boxes.filter((box) => box.checked).map((box) => box.value));
  const text = search.value.trim().toLowerCase();
  let shown = 0;
  for (const { element, id } of filings) {
    element.hidden = !verdicts.has(element.dataset.verdict) || !id.includes(text);
    if (!element.hidden) shown++;
  }
  document.getElementById("shown").textContent = shown === filings.length ? "" : `${shown} of ${filings.length} shown`;
}
for (const control of [...boxes, search]) control.addEventListener("input", filter);

// Paper cannot be clicked, so every filing is opened for printing. A working prints if it is open.
let opened = [];
addEventListener("beforeprint", () => {
  opened = filings.map(({ element }) => element).filter((element) => !element.open);
  for (const element of opened) element.open = true;
});
addEventListener("afterprint", () => {
  for (const element of opened) element.open = false;
});
