// Talking to seepcheck. Addresses are relative, so each carries the page's token.

class Refusal extends Error {}

export const whyNot = (error) => (error instanceof Refusal ? error.message : "seepcheck did not answer. Try again.");

async function answer(path, options) {
  const response = await fetch(path, options);
  const kind = response.headers.get("Content-Type") ?? "";
  if (kind === "application/pdf") return { file: await response.blob(), headers: response.headers };
  const body = kind.startsWith("application/json") ? await response.json() : { error: await response.text() };
  if (!response.ok) throw new Refusal(body.error);
  return body;
}

export const get = (path) => answer(path);

export function post(path, body = {}) {
  const text = JSON.stringify(body);
  // With keepalive an edit arrives even if the tab is closing. Browsers allow it only for small ones.
  return answer(path, { method: "POST", body: text, keepalive: path === "edit" && text.length < 8000 });
}

export const upload = (path, file) =>
  answer(`files/${path}?name=${encodeURIComponent(file.name)}`, { method: "POST", body: file });
