// Change the page in place, so that the focus, a half-typed field and a slider under the finger stay as they are.

const keyOf = (node) =>
  node.nodeName +
  ["type", "name", "data-action"].map((name) => node.getAttribute?.(name)) +
  (node.nodeName === "BUTTON" ? node.value : "");

export function morphChildren(old, fresh, focused) {
  const wanted = [...fresh.childNodes];
  for (const [place, node] of wanted.entries()) {
    const there = old.childNodes[place];
    if (!there) old.append(node);
    else if (keyOf(there) !== keyOf(node)) there.replaceWith(node);
    else morph(there, node, focused);
  }
  while (old.childNodes.length > wanted.length) old.lastChild.remove();
}

function morph(old, fresh, focused) {
  if (old.nodeType === Node.TEXT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return;
  }
  const { value, checked } = fresh;
  for (const name of old.getAttributeNames())
    if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  morphChildren(old, fresh, focused);
  if (old.matches("[type=checkbox], [type=radio]")) old.checked = checked;
  else if (old.matches("select") || (old.matches("input:not([type=file])") && old !== focused)) old.value = value;
}
