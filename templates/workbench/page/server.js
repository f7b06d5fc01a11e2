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

let newest = {};
const underWay = {};

/** A job takes the place of the last of its kind to arrive. If an older request arrives after it, it is sent again. */
export async function run(path, body) {
  const own = (newest[path] = {}), others = underWay[path] ?? 0;
  underWay[path] = others + 1;
  const found = await post(path, body).finally(() => (underWay[path] -= 1));
  return found.cancelled && others && newest[path] === own ? run(path, body) : found;
}

export function stopJob(job) {
  newest = {};
  return post("stop", { job });
}

export const upload = (path, file) =>
  answer(`files/${path}?name=${encodeURIComponent(file.name)}`, { method: "POST", body: file });
