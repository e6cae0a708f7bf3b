// The form. The server lays it out and checks it; this keeps the filing in step with the controls.
import { check, clearResult, say } from "./check.js";
import { all, byId, example, explained, onClick, onDrop, onFiles, post, save, send } from "./common.js";
import { blank, filing, idsOf, put, replace, valueAt } from "./filing.js";
import { arrange, forgetShown, mark, offerLinks, toggle } from "./showing.js";

const PAUSE_MS = 250;
const form = byId("filing");
let previewing = new AbortController();
let timer;
let before; // the filing that Undo brings back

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

// Every edit aborts the answer to the one before, so a late answer is never shown.
function preview(pause) {
  clearTimeout(timer);
  previewing.abort();
  clearResult();
  const { signal } = (previewing = new AbortController());
  byId("live").ariaBusy = true;
  timer = setTimeout(async () => {
    const failed = (error) => ({ html: "", verdict: "", status: `Not checked. ${explained(error)}`, marks: [] });
    const answer = await ask("preview", filing, signal).catch(failed);
    if (!signal.aborted) showFindings(answer);
  }, pause);
}

// Takes up another filing, once the server has laid it out. Nothing can be typed meanwhile.
async function show(next, told = "") {
  form.inert = true;
  try {
    const { html, usual } = await ask("controls", next);
    byId("trouble").textContent = "";
    before = filing;
    replace(next);
    form.innerHTML = html;
    byId("replaced").hidden = !told;
    byId("replaced").firstChild.textContent = told;
    offerLinks();
    arrange(usual);
    preview(0);
  } catch (error) {
    complain(error);
  } finally {
    form.inert = false;
  }
}

function changed(change) {
  const held = structuredClone(filing);
  change();
  const next = filing;
  replace(held);
  return next;
}

async function open(file, isExample = false) {
  const opened = await (await post("/page/form/open", [["file", file]])).json();
  const comments = opened.comments && !isExample ? " Its comments are not shown, and will not be saved." : "";
  forgetShown();
  await show(opened.filing, isExample ? "An example was loaded. Its names and numbers are made up." : `Opened ${file.name}.${comments}`);
}

async function asFile() {
  const { name, text } = await ask("save");
  return new File([text], name);
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  put(JSON.parse(target.dataset.place), target.value || undefined);
  byId("replaced").hidden = true;
  if (!target.dataset.link) offerLinks();
  preview(target.matches("select") ? 0 : PAUSE_MS);
});

onClick("[data-add]", async (button) => {
  const place = JSON.parse(button.dataset.add);
  const rows = valueAt(place) ?? [];
  let number = rows.length + 1;
  while (idsOf(rows).includes(String(number))) number++;
  await show(changed(() => put(place, [...rows, "numbered" in button.dataset ? { id: String(number) } : {}])));
  firstControl(byId(`${button.id}.${rows.length}`) ?? form).focus();
});

onClick("[data-remove]", async (button) => {
  const place = JSON.parse(button.dataset.remove);
  const add = button.closest(".list")?.querySelector(":scope > .add");
  const next = changed(() => {
    // Rows that go by their position keep that name, so that no link moves to another.
    const rows = add && "numbered" in add.dataset ? valueAt(place.slice(0, -1)) : [];
    rows.forEach((row, at) => (row.id ||= String(at + 1)));
    put(place, undefined);
  });
  await show(next, `${button.textContent.replace("Remove", "Removed")}.`);
  (byId(add?.id) ?? firstControl(form)).focus();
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

onClick("[data-example]", (button) => example(button.dataset.example).then((file) => open(file, true)).catch(complain));
onFiles(byId("open"), ([file]) => open(file).catch(complain));
onDrop(([file]) => open(file).catch(complain));
onClick("#undo", () => show(before).then(() => firstControl(form).focus()));

onClick("#new", () => {
  forgetShown();
  show(blank(), "The form was cleared.");
});

onClick("#save", async () => {
  const file = await asFile().catch((error) => void complain(error));
  if (!file) return;
  save(file, file.name);
  say(`Saved as ${file.name}.`);
});

onClick("#submit", async () => {
  const file = await asFile().catch((error) => void complain(error));
  if (file && (await check([["file", file]]))) {
    byId("result").scrollIntoView();
    byId("result-title").focus();
  }
});

show(filing);
