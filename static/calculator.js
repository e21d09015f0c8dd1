// Keeps the address, the messages beside the fields and the sheet in step with the form.
// htmx makes the requests; the page works without either.

const form = document.getElementById("inputs");
const trouble = document.getElementById("trouble");
const state = document.body.classList;
const result = () => document.getElementById("result");
const typed = () => new URLSearchParams(new FormData(form)).toString();
const recalculate = () => htmx.trigger(form, "recalculate");

let asked; // the form as it stood at the latest request
let edited; // the field last typed in
let remembered; // the field that the latest entry in the history belongs to

function showSummary() {
  const summary = document.getElementById("summary");
  summary.textContent = result().dataset.summary;
  summary.className = result().dataset.verdict;
}

// "25 hp" beside "kW" would read as both.
function showUnits() {
  for (const unit of form.querySelectorAll(".unit")) {
    unit.classList.toggle("overridden", /[0-9].*[a-zA-Z'"°%]/.test(unit.previousElementSibling.value.replace(/e-?[0-9]/i, "")));
  }
}

function showFaults() {
  for (const fault of form.querySelectorAll(".fault")) fault.textContent = "";
  for (const field of form.querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
  for (const { dataset, textContent } of result().querySelectorAll("[data-fault]")) {
    const fault = document.getElementById(`fault-${dataset.fault}`);
    if (!fault) continue;
    fault.textContent = textContent;
    fault.classList.toggle("missing", dataset.kind === "missing");
    fault.closest("details")?.setAttribute("open", "");
    if (dataset.kind === "wrong") form.elements.namedItem(dataset.fault)?.setAttribute?.("aria-invalid", "true");
  }
}

// Back undoes one field's change, not one keystroke.
function remember() {
  const address = result().dataset.address;
  if (address === location.pathname + location.search) return;
  history[edited === remembered ? "replaceState" : "pushState"](null, "", address);
  remembered = edited;
  shown = location.search;
}

function lose(why) {
  trouble.firstElementChild.textContent = why;
  trouble.hidden = false;
  state.add("lost");
  history.replaceState(null, "", `?${typed()}`); // so that a reload keeps what was typed
  shown = location.search;
}

form.addEventListener("input", (event) => {
  edited = event.target.name;
  state.add("stale");
  result().inert = true;
  showUnits();
});
form.addEventListener("submit", (event) => {
  if (event.submitter?.name) return; // a row added or removed, or the units switched
  event.preventDefault();
  recalculate();
});
form.addEventListener("htmx:beforeRequest", () => (asked = typed()));
form.addEventListener("htmx:sendError", () => lose("The server cannot be reached."));
form.addEventListener("htmx:timeout", () => lose("The server did not answer in time."));
form.addEventListener("htmx:responseError", ({ detail: { xhr } }) => {
  const page = new DOMParser().parseFromString(xhr.responseText, "text/html");
  const said = page.querySelector("h1")?.textContent ?? page.body.textContent.slice(0, 200);
  lose(`The server could not work this (error ${xhr.status}): ${said.trim().replace(/\.?$/, ".")}`);
});
// An answer to inputs that have since changed is never shown: another is on its way.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (asked !== typed()) detail.shouldSwap = false;
});
document.addEventListener("htmx:afterSwap", () => {
  state.remove("stale", "lost");
  trouble.hidden = true;
  showSummary();
  showFaults();
  remember();
});

trouble.querySelector("button").addEventListener("click", recalculate);
addEventListener("online", () => state.contains("lost") && recalculate());
addEventListener("popstate", () => location.search !== shown && location.reload());
addEventListener("pageshow", (event) => event.persisted && state.contains("stale") && recalculate());

document.addEventListener("click", async (event) => {
  const link = event.target.closest("[data-copy]");
  if (!link) return;
  event.preventDefault();
  try {
    await navigator.clipboard.writeText(link.href);
    link.textContent = "Link copied";
  } catch {
    prompt("Copy this link:", link.href); // there is no clipboard over plain HTTP
  }
});

if (location.search.includes("form_units=")) history.replaceState(null, "", result().dataset.address);
let shown = location.search; // the address that the form stands for
showSummary();
showUnits();
