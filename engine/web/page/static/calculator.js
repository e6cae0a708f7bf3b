// An answer stands only for the inputs that it was worked out from.
import { byId } from "./common.js";

byId("inputs").addEventListener("input", () => {
  if (!byId("answer")) return;
  byId("answer").remove();
  byId("withdrawn").textContent = "An input has changed. Calculate again for its answer.";
});
