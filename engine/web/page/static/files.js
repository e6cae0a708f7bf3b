// Check files: holds what was chosen, and checks it whenever that changes. Any other change withdraws the report.
import { announce, check, clearResult, withdrawResult } from "./check.js";
import { hasChanges, mapping, showColumns } from "./columns.js";
import { all, byId, element, example, explained, onClick, onDrop, onFiles, save } from "./common.js";

const KINDS = { columns: "Column mapping: ", accept: "Accepted findings: ", against: "Licenses to search: " };
let files = [];
const extras = new Map(); // by the option that each is for

const complain = (error) => (byId("refusal").textContent = explained(error));

function chip(text, remove) {
  const button = element("button", { type: "button", ariaLabel: `Remove ${text}` }, "×");
  button.addEventListener("click", () => {
    remove();
    all("[data-opens]")[0].focus();
    checkChosen();
  });
  return element("li", {}, element("span", {}, text), button);
}

async function checkChosen() {
  byId("chosen").replaceChildren(
    ...files.map((file) => chip(file.name, () => (files = files.filter((each) => each !== file)))),
    ...[...extras].map(([part, file]) => chip(KINDS[part] + file.name, () => extras.delete(part))),
  );
  byId("again").hidden = !files.length;
  byId("drop").classList.toggle("small", files.length > 0);
  clearResult();
  showColumns("");
  if (!files.length) return;
  if (files.reduce((sum, file) => sum + file.size, 0) > Number(byId("files").dataset.most)) {
    byId("refusal").textContent = "These files are over the size limit. Check fewer at a time, or use the cfrcheck command.";
    return;
  }
  const options = [...new FormData(byId("options"))].filter(([, value]) => value.trim());
  if (await check(() => [...files.map((file) => ["file", file]), ...extras, ...options], showColumns)) {
    (document.querySelector("[data-needed] > summary") ?? byId("result-title")).focus();
  }
}

function choose(chosen) {
  files = chosen;
  checkChosen();
}

onFiles(byId("files"), choose);
onDrop(choose);
onClick("[data-example]", (button) => example(button.dataset.example).then((file) => choose([file]), complain));
for (const input of all("[data-part]")) {
  onFiles(input, ([file]) => {
    extras.set(input.dataset.part, file);
    checkChosen();
  });
}

byId("options").addEventListener("submit", (event) => {
  event.preventDefault();
  if (hasChanges()) byId("columns").requestSubmit();
  else checkChosen();
});

for (const id of ["options", "columns"]) byId(id).addEventListener("input", withdrawResult);

byId("columns").addEventListener("submit", async (event) => {
  event.preventDefault();
  try {
    const file = await mapping(extras.get("columns"));
    if (event.submitter?.value === "save") {
      save(file, file.name);
      announce("The mapping was saved.");
    } else {
      extras.set("columns", file);
      checkChosen();
    }
  } catch (error) {
    complain(error);
  }
});
