// Listeners are on the document, so they also serve a report that is put into the page later.
(() => {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];

  function filter() {
    const verdicts = new Set(all("input[name=verdict]:checked").map((box) => box.value));
    const text = document.getElementById("search").value.trim().toLowerCase();
    const filings = all("details.filing");
    for (const filing of filings) {
      const id = filing.querySelector("h3").textContent.toLowerCase();
      filing.hidden = !verdicts.has(filing.dataset.verdict) || !id.includes(text);
    }
    const shown = filings.filter((filing) => !filing.hidden).length;
    document.getElementById("shown").textContent = shown === filings.length ? "" : shown + " of " + filings.length + " shown";
  }

  document.addEventListener("input", ({ target }) => {
    if (target.matches(".report input[name=workings]")) {
      for (const working of all(".working", target.closest(".filing"))) working.open = target.checked;
    } else if (target.matches(".report #search, .report input[name=verdict]")) {
      filter();
    }
  });

  // A link to a filing opens it, even if the filter had hidden it.
  function reveal(hash) {
    const filing = document.getElementById(hash.slice(1));
    if (!filing?.matches("details.filing")) return;
    filing.hidden = false;
    filing.open = true;
    filing.scrollIntoView();
    filing.querySelector("summary").focus();
  }
  document.addEventListener("click", ({ target }) => {
    const link = target.closest(".report a[href^='#filing-']");
    if (link) setTimeout(reveal, 0, link.hash);
  });
  addEventListener("hashchange", () => reveal(location.hash));
  reveal(location.hash);

  // Paper cannot be clicked, so every cause and filing is opened for printing. A working prints if it is open.
  let opened = [];
  addEventListener("beforeprint", () => {
    opened = all("details.filing:not([open]), details.members:not([open])");
    for (const each of opened) each.open = true;
  });
  addEventListener("afterprint", () => {
    for (const each of opened) each.open = false;
  });
})();
