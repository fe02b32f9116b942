// Files come from her computer in pieces, and go back to it as downloads.

const PIECE = 3 * 2 ** 20;

const inBase64 = (blob) =>
  new Promise((done, failed) => {
    const reader = Object.assign(new FileReader(), { onerror: failed });
    reader.onload = () => done(reader.result.split("base64,").at(-1).replace("data:", ""));
    reader.readAsDataURL(blob);
  });

export async function upload(send, slot, file) {
  for (let at = 0; ; at += PIECE) {
    const value = await inBase64(file.slice(at, at + PIECE));
    const reply = await send({ action: "upload", name: slot, file: file.name, size: file.size, at, value });
    if (reply.failed || at + PIECE >= file.size) return reply;
  }
}

export function download({ name, data }) {
  const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

export async function copy(button) {
  const code = button.previousElementSibling;
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  } catch {
    getSelection().selectAllChildren(code);
    button.textContent = "Now press Ctrl-C";
  }
}
