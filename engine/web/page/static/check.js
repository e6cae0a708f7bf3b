// Submits a check, shows its progress and report, and downloads it by posting the same input again.
import { byId, explained, onClick, post, refusal, save } from "./common.js";

let running = null;
let shown = null; // the input of the report on the page

// For a screen reader.
export function announce(text) {
  byId("said").textContent = text;
}

export function clearResult() {
  running?.abort();
  running = shown = null;
  byId("running").hidden = byId("result").hidden = byId("withdrawn").hidden = true;
  byId("refusal").replaceChildren();
  byId("report").replaceChildren();
  announce("");
}

// A report, or a check under way, stands only for the input that it was given.
export function withdrawResult() {
  if (!running && !shown) return;
  clearResult();
  byId("withdrawn").hidden = false;
  announce(byId("withdrawn").textContent);
}

async function* events(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    for (const line of lines) yield JSON.parse(line);
  }
}

function showReport({ report, record }, input) {
  shown = input;
  byId("report").innerHTML = report;
  byId("record").hidden = !record;
  byId("record").textContent = record ? `Recorded in the audit trail as record ${record[0]}, with digest ${record[1]}.` : "";
  byId("result").hidden = false;
  announce("The report is ready.");
}

// Runs `work` under the progress bar, and says whether it finished. Starting another cancels it.
async function cancelable(doing, work) {
  running?.abort();
  const own = (running = new AbortController());
  byId("refusal").replaceChildren();
  byId("progress").removeAttribute("value");
  byId("doing").textContent = doing;
  announce(doing);
  byId("running").hidden = false;
  byId("running").scrollIntoView({ block: "nearest" });
  try {
    await work(own.signal);
    return !own.signal.aborted;
  } catch (error) {
    if (!own.signal.aborted) byId("refusal").textContent = explained(error);
    return false;
  } finally {
    if (running === own) {
      running = null;
      byId("running").hidden = true;
      if (byId("said").textContent === doing) announce("");
    }
  }
}

// Gathering the input is part of the check, so that an edit meanwhile withdraws it too.
export function check(gather, showColumns = () => {}) {
  clearResult();
  return cancelable("Checking…", async (signal) => {
    const input = await gather(signal);
    for await (const event of events(await post("/page/check", input, signal))) {
      signal.throwIfAborted();
      if ("columns" in event) showColumns(event.columns);
      if ("progress" in event) {
        byId("progress").value = event.progress;
        byId("doing").textContent = event.progress < 1 ? `Checking ${event.name}…` : "Writing the report…";
      }
      if (event.error) throw refusal(event.error);
      if (event.refusal) byId("refusal").innerHTML = event.refusal;
      if (event.report) showReport(event, input);
    }
  });
}

byId("cancel").addEventListener("click", () => {
  running?.abort();
  byId("refusal").textContent = "Canceled.";
  (byId("again") ?? byId("submit")).focus();
});

onClick("[data-format]", ({ dataset: { format } }) =>
  cancelable("Preparing the download…", async (signal) => {
    const response = await post("/page/download", [...shown, ["format", format]], signal);
    save(await response.blob(), `report.${format}`);
    announce("The report was downloaded.");
  }),
);
