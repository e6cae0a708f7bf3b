// The drop-downs that say what a table's columns hold.
import { all, byId, post } from "./common.js";

const panel = byId("columns");

function offerUnits(row, chosen) {
  const units = row.querySelector(".meaning").selectedOptions[0].dataset.units?.split(" ").filter(Boolean) ?? [];
  const select = row.querySelector(".unit");
  const offered = new Set([...units, ...(chosen ? [chosen] : [])]);
  select.replaceChildren(new Option("Unit…", ""), ...[...offered].map((unit) => new Option(unit)));
  select.value = chosen;
  select.required = offered.size > 0;
  select.hidden = !select.required;
}

export function showColumns(html) {
  panel.innerHTML = html;
  panel.hidden = !html;
  for (const row of all(".column", panel)) {
    const { target, unit } = row.dataset;
    const select = row.querySelector(".meaning");
    select.append(byId("meanings").content.cloneNode(true));
    if (![...select.options].some((option) => option.value === target)) select.add(new Option(target.replaceAll("_", " "), target));
    select.value = target;
    offerUnits(row, unit);
  }
}

const changedChoices = () =>
  all(".column", panel).flatMap((row) => {
    const [target, unit] = all("select", row).map((select) => select.value);
    return target === row.dataset.target && unit === row.dataset.unit ? [] : [[row.dataset.title, target, unit]];
  });

export const hasChanges = () => changedChoices().length > 0;

// The mapping that is held, with what was changed here laid over it.
export async function mapping(held) {
  const choices = changedChoices();
  const input = [["choices", new File([JSON.stringify(choices)], "choices.json")], ...(held ? [["columns", held]] : [])];
  const { text } = await (await post("/page/columns", input)).json();
  return new File([text], "columns.yaml");
}

panel.addEventListener("change", ({ target }) => {
  if (target.matches(".meaning")) offerUnits(target.closest(".column"), "");
});
