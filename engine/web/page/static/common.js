// Requests, and the few things that every view does to the document.
export const byId = (id) => document.getElementById(id);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function refusal({ file, line, cause, remedy }) {
  const place = file ? `${file}${line ? `, line ${line}` : ""}: ` : "";
  const said = place ? place + cause : cause[0].toUpperCase() + cause.slice(1);
  return Object.assign(new Error(`${said}. ${remedy}`), { name: "Refusal" });
}

export function explained(error) {
  if (error.name === "Refusal") return error.message;
  return "The request did not go through. Check that cfrcheck is still running, and choose again any file that has changed.";
}

export async function send(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw refusal(await response.json());
  return response;
}

function formData(entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

export const post = (url, entries, signal) => send(url, { method: "POST", body: formData(entries), signal });

export async function example(name) {
  const response = await send(`/page/examples/${name}`);
  return new File([await response.blob()], `${name}.yaml`);
}

export function save(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function onClick(selector, act) {
  document.addEventListener("click", (event) => {
    const target = event.target.closest(selector);
    if (target) act(target, event);
  });
}

// Clearing the input lets the same file be chosen again.
export function onFiles(input, act) {
  input.addEventListener("change", () => {
    const files = [...input.files];
    input.value = "";
    if (files.length) act(files);
  });
}

export function onDrop(act) {
  const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
  for (const kind of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(kind, (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", kind === "dragover");
      if (kind === "drop" && event.dataTransfer.files.length) act([...event.dataTransfer.files]);
    });
  }
}

onClick("[data-opens]", (button) => byId(button.dataset.opens).click());
