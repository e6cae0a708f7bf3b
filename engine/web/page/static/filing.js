// The form's filing. Each tab keeps its own, and a new tab starts from the last one that was edited.
const KEY = "cfrcheck-filing";

function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export const blank = () => ({ id: "New filing" });
export let filing = stored() ?? blank();

export function replace(next) {
  filing = next;
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(filing));
  } catch {
    document.getElementById("trouble").textContent = "This browser will not keep the form, so save it before you reload.";
  }
}

export const valueAt = (place) => place.reduce((value, key) => value?.[key], filing);

// The rows that a link's drop-down chooses among.
export const targetsOf = (select) => valueAt(select.dataset.link.split("."));

// An undefined value removes what is there.
export function put(place, value) {
  const holder = place.slice(0, -1).reduce((outer, key) => (outer[key] ??= {}), filing);
  const key = place.at(-1);
  if (value !== undefined) holder[key] = value;
  else if (Array.isArray(holder)) holder.splice(key, 1);
  else delete holder[key];
  replace(filing);
}

// A row with no id goes by its position.
export const idsOf = (rows) => (Array.isArray(rows) ? rows.map((row, at) => String(row?.id ?? "").trim() || String(at + 1)) : []);
