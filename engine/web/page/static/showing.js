// Which of the form's fields are in view, and the marks that findings put on them.
import { all, byId, element } from "./common.js";
import { idsOf, targetsOf, valueAt } from "./filing.js";

const expanded = new Set(); // ids of the sections and rows that show all their fields
const touched = new Set(); // ids of controls that must not vanish from under the user
let usual = new Set();

const controlOf = (part) => part.querySelector(":scope > :is(input, select, textarea, .add)");
const isInUse = (part) => controlOf(part).value || controlOf(part) === document.activeElement || part.querySelector(".row, .marks p");
const isSpare = (part) => part.dataset.usual && !usual.has(part.dataset.usual) && !touched.has(controlOf(part).id);

export function forgetShown() {
  expanded.clear();
  touched.clear();
}

export function arrange(names = usual) {
  usual = new Set(names);
  for (const scope of all("#filing .scope")) {
    const parts = all(":scope > .grid > .field, :scope > .list", scope);
    for (const part of parts.filter(isInUse)) touched.add(controlOf(part).id);
    const spare = parts.filter(isSpare);
    const isOpen = expanded.has(scope.id);
    for (const part of parts) part.hidden = !isOpen && spare.includes(part);
    const more = scope.querySelector(":scope > [data-more], :scope > .row-end > [data-more]");
    more.hidden = !spare.length;
    more.ariaExpanded = isOpen;
    more.firstChild.textContent = isOpen ? "Fewer fields" : "More fields";
    const opener = document.querySelector(`[data-section="${scope.id}"]`);
    if (opener) {
      scope.hidden = parts.every((part) => part.hidden);
      opener.hidden = !scope.hidden;
    }
  }
}

export function toggle(scope) {
  if (!expanded.delete(scope.id)) expanded.add(scope.id);
  arrange();
}

export function offerLinks() {
  for (const select of all("[data-link]")) {
    const rows = targetsOf(select);
    const chosen = valueAt(JSON.parse(select.dataset.place)) ?? "";
    const options = idsOf(rows).map((id, at) => new Option(rows[at]?.name ? `${id} – ${rows[at].name}` : id, id));
    if (chosen && !idsOf(rows).includes(chosen)) options.push(new Option(chosen));
    select.replaceChildren(new Option("Not stated", ""), ...options);
    select.value = chosen;
  }
}

export function mark(marks) {
  for (const holder of all("#filing .marks")) holder.replaceChildren();
  for (const control of all("#filing [data-verdict]")) {
    control.removeAttribute("aria-invalid");
    delete control.dataset.verdict;
  }
  for (const { id, verdict, text } of marks) {
    const control = byId(id);
    if (!control) continue;
    control.dataset.verdict ??= verdict;
    if (verdict !== "review" && !control.matches("button, fieldset")) control.setAttribute("aria-invalid", "true");
    byId(`${id}-marks`)?.append(element("p", { className: verdict }, element("b", {}, `${verdict}: `), text));
  }
}
