// The form. The server lays it out and checks it; this keeps the filing in step with the controls.
import { announce, check, withdrawResult } from "./check.js";
import { all, byId, example, explained, onClick, onDrop, onFiles, post, save, send } from "./common.js";
import { blank, filing, put, replace } from "./filing.js";
import { addRow, followEdit, holdLinks, nameRows, removeRow } from "./rows.js";
import { arrange, forgetShown, mark, offerLinks, toggle } from "./showing.js";

const PAUSE_MS = 250;
const form = byId("filing");
let edits = 0; // tells whether an answer is still about the filing as it stands
let loads = 0; // tells whether a later load has overtaken this one
let isPreviewing = false;
let timer;
let undoTo; // the filing that Undo brings back

const complain = (error) => (byId("trouble").textContent = explained(error));
const firstControl = (within) => all("input, select, textarea, button", within).find((each) => each.offsetParent);

async function ask(step, sent = filing, signal = undefined) {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(sent), signal };
  return (await send(`/page/form/${step}`, options)).json();
}

function showFindings({ html, verdict, status, marks, usual }) {
  const open = new Set(all("#findings [data-key][open]").map((each) => each.dataset.key));
  byId("findings").innerHTML = html;
  for (const each of all("#findings [data-key]")) each.open = open.has(each.dataset.key);
  Object.assign(byId("verdict"), { className: `badge ${verdict}`, textContent: verdict, hidden: !verdict });
  Object.assign(byId("jump"), { className: `jump ${verdict}`, textContent: status, hidden: !verdict });
  if (byId("status").textContent !== status) byId("status").textContent = status;
  mark(marks);
  arrange(usual);
  byId("live").ariaBusy = false;
}

// One preview is in flight at a time. If the filing changed meanwhile, its answer is dropped and another is asked for.
async function preview() {
  if (isPreviewing) return;
  isPreviewing = true;
  const failed = (error) => ({ html: "", verdict: "", status: `Not checked. ${explained(error)}`, marks: [] });
  const answer = await askUntilCurrent(() => ask("preview").catch(failed));
  isPreviewing = false;
  clearTimeout(timer);
  showFindings(answer);
}

async function askUntilCurrent(request) {
  for (;;) {
    const asked = edits;
    const answer = await request();
    if (asked === edits) return answer;
  }
}

function edited(pause = 0, notice = "") {
  edits++;
  withdrawResult();
  nameRows();
  byId("replaced").hidden = !notice;
  byId("replaced").firstChild.textContent = notice;
  byId("live").ariaBusy = true;
  clearTimeout(timer);
  timer = setTimeout(preview, pause);
}

function showControls({ html, usual }) {
  form.innerHTML = html;
  nameRows();
  offerLinks();
  arrange(usual);
}

// Loads the filing that `fetchNext` gives. Until then the old one is dimmed and takes no typing.
async function load(fetchNext) {
  const own = ++loads;
  form.inert = true;
  try {
    const { next, notice } = await fetchNext();
    const controls = await ask("controls", next);
    if (own !== loads) return;
    byId("trouble").textContent = "";
    undoTo = filing;
    replace(next);
    if (notice) forgetShown();
    showControls(controls);
    edited(0, notice);
  } catch (error) {
    complain(error);
  } finally {
    if (own === loads) form.inert = false;
  }
}

// A removal moves what was kept from a file, or frees its field. The user may type on while that is laid out.
async function layOutAgain() {
  const controls = await askUntilCurrent(() => ask("controls"));
  const { id, selectionStart, selectionEnd, selectionDirection } = document.activeElement;
  showControls(controls);
  byId(id)?.focus({ preventScroll: true });
  byId(id)?.setSelectionRange?.(selectionStart, selectionEnd, selectionDirection);
  preview();
}

async function opened(file, isExample = false) {
  const { filing: next, comments } = await (await post("/page/form/open", [["file", file]])).json();
  if (isExample) return { next, notice: "An example was loaded. Its names and numbers are made up." };
  return { next, notice: `Opened ${file.name}.${comments ? " Its comments are not shown, and will not be saved." : ""}` };
}

async function asFile(signal) {
  const { name, text } = await ask("save", filing, signal);
  return new File([text], name);
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("focusin", holdLinks);
form.addEventListener("input", ({ target }) => {
  put(JSON.parse(target.dataset.place), target.value || undefined);
  followEdit(target);
  if (!target.dataset.link) offerLinks();
  edited(target.matches("select") ? 0 : PAUSE_MS);
});

onClick("[data-add]", (button) => {
  const row = addRow(button);
  offerLinks();
  arrange();
  edited();
  firstControl(row).focus();
  firstControl(row).select?.(); // so that typing replaces the number that it was given
});

onClick("[data-remove]", (button) => {
  const [row, kept] = [button.closest(".row"), form.querySelector(".kept")];
  const next = row?.parentElement.querySelector(":scope > .add") ?? firstControl(form.querySelector(".scope"));
  const notice = `${button.textContent.replace("Remove", "Removed")}.`;
  undoTo = structuredClone(filing);
  if (row) removeRow(row);
  else put(JSON.parse(button.dataset.remove), undefined);
  next.focus();
  offerLinks();
  edited(0, notice);
  if (!kept) return;
  kept.inert = true;
  layOutAgain().catch(complain);
});

onClick("[data-more]", (button) => {
  const scope = button.closest(".scope");
  const hidden = scope.querySelector(":scope > .grid > [hidden], :scope > .list[hidden]");
  toggle(scope);
  if (hidden) firstControl(hidden).focus();
});

onClick("[data-section]", (button) => {
  toggle(byId(button.dataset.section));
  firstControl(byId(button.dataset.section)).focus();
});

onClick(".to-field", (link, event) => {
  event.preventDefault();
  const control = byId(link.getAttribute("href").slice(1));
  control.scrollIntoView({ block: "center" });
  control.focus();
});

onClick("[data-example]", (button) => load(async () => opened(await example(button.dataset.example), true)));
onFiles(byId("open"), ([file]) => load(() => opened(file)));
onDrop(([file]) => load(() => opened(file)));
onClick("#undo", () => load(() => ({ next: undoTo })).then(() => firstControl(form).focus()));
onClick("#new", () => load(() => ({ next: blank(), notice: "The form was cleared." })));

onClick("#save", async () => {
  const file = await asFile().catch((error) => void complain(error));
  if (!file) return;
  save(file, file.name);
  announce(`Saved as ${file.name}.`);
});

onClick("#submit", async () => {
  if (await check(async (signal) => [["file", await asFile(signal)]])) {
    byId("result").scrollIntoView();
    byId("result-title").focus();
  }
});

load(() => ({ next: filing }));
