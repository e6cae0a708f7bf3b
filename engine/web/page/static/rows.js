// The rows of the form's lists. They are added and removed without the server, so that the next key finds its field.
import { all, byId } from "./common.js";
import { idsOf, put, targetsOf, valueAt } from "./filing.js";

const linked = new WeakMap(); // for a link's drop-down, the filing's row that it names

const idOf = (place) => `f-${place.join(".")}`;
const rowsIn = (list) => all(":scope > .row", list);

function withDescendants(element) {
  return [element, ...[...(element.content ?? element).children].flatMap(withDescendants)];
}

// Gives a row, and all that it holds, another position in its list.
function move(row, at) {
  const place = JSON.parse(row.dataset.row);
  const [before, after] = [idOf(place), idOf(place.with(-1, at))];
  for (const attribute of withDescendants(row).flatMap((each) => [...each.attributes])) {
    if (["id", "for", "aria-describedby"].includes(attribute.name)) {
      attribute.value = attribute.value.replaceAll(before, after);
    } else if (["data-row", "data-place", "data-add", "data-remove"].includes(attribute.name)) {
      attribute.value = JSON.stringify(JSON.parse(attribute.value).with(place.length - 1, at));
    }
  }
}

function setId(place, id) {
  put([...place, "id"], id);
  const control = byId(idOf([...place, "id"]));
  if (control) control.value = id;
}

export function addRow(button) {
  const place = JSON.parse(button.dataset.add);
  const rows = valueAt(place) ?? [];
  const template = button.parentElement.querySelector(":scope > template");
  const row = template.content.firstElementChild.cloneNode(true);
  move(row, rows.length);
  template.before(row);
  put(place, [...rows, {}]);
  let number = rows.length + 1;
  while (idsOf(rows).includes(String(number))) number++;
  if ("numbered" in button.dataset) setId([...place, rows.length], String(number));
  return row;
}

export function removeRow(row) {
  const [list, place] = [row.parentElement, JSON.parse(row.dataset.row)];
  // Rows that go by their position keep that name, so that no link moves to another.
  if (list.querySelector(":scope > [data-numbered]")) {
    idsOf(valueAt(place.slice(0, -1))).forEach((id, at) => setId(place.with(-1, at), id));
  }
  put(place, undefined);
  row.remove();
  rowsIn(list).forEach(move);
}

// A row is called what findings call it.
export function nameRows() {
  for (const add of all("#filing .add")) {
    const ids = idsOf(valueAt(JSON.parse(add.dataset.add)));
    rowsIn(add.parentElement).forEach((row, at) => {
      for (const name of all(":scope > :is(legend, .row-end) [data-name]", row)) name.textContent = ids[at];
    });
  }
}

// Call it before a reference is edited: halfway through, it may be blank, or the same as another row's.
export function holdLinks() {
  for (const select of all("[data-link]")) {
    const rows = targetsOf(select);
    if (!Array.isArray(rows) || rows.includes(linked.get(select))) continue;
    const ids = idsOf(rows).map((id) => id.toLowerCase());
    const named = rows.filter((_, at) => ids[at] === select.value.trim().toLowerCase());
    linked.set(select, named.length === 1 ? named[0] : null);
  }
}

// Keeps each link on its row, under the reference that the row has now.
export function followEdit(control) {
  linked.delete(control);
  const place = JSON.parse(control.dataset.place);
  if (place.at(-1) !== "id" || place.length === 1) return;
  const row = valueAt(place.slice(0, -1));
  for (const select of all("[data-link]").filter((each) => linked.get(each) === row)) {
    put(JSON.parse(select.dataset.place), idsOf(targetsOf(select))[place.at(-2)]);
  }
}
