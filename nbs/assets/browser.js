// In a browser, each tab has a case of its own, and Back goes to the step before.
import { mount } from "./app.js";

// Whether this tab now holds the name. It holds it until it is closed or reloaded.
const holds = (name) =>
  new Promise((answer) => {
    navigator.locks.request(name, { ifAvailable: true }, (lock) => {
      answer(Boolean(lock));
      return lock && new Promise(() => {});
    });
  });

// A tab keeps its name over a reload. A duplicate of a tab finds the name taken, and asks for a copy of the case.
const inherited = sessionStorage.getItem("tab");
const tab = inherited && (await holds(inherited)) ? inherited : crypto.randomUUID();
if (tab !== inherited) await holds(tab);
sessionStorage.setItem("tab", tab);

async function send(message) {
  try {
    const body = JSON.stringify({ ...message, tab, copy_of: inherited });
    return await (await fetch(location.href, { method: "POST", body })).json();
  } catch {
    throw new Error("The app does not answer. If it has ended, start it again and open your case there.");
  }
}

let isUnsaved = false;
let wentBack = false;

function onReply({ step, unsaved }) {
  isUnsaved = unsaved;
  if (history.state === null || wentBack) history.replaceState({ step }, "");
  else if (history.state.step !== step) history.pushState({ step }, "");
  wentBack = false;
}

document.body.style.cssText = "margin: 0; --height: 100vh";
const post = mount(document.querySelector("div"), send, onReply);

addEventListener("popstate", ({ state }) => {
  wentBack = true;
  post({ action: "step", value: state?.step ?? 0 });
});
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
