// Getting bytes from a web server: whole files, and ranges of packs.

/** `fetch`, failing unless the file is there. @param {URL} url @param {RequestInit} [options] */
export async function request(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`${url} could not be loaded (status ${response.status}).`);
  return response;
}

const MOST_PACKS_KEPT = 12;

/** Reads ranges of files. From a host that ignores ranges, it fetches each file once. */
export class Ranges {
  /** Whether the host honours ranges, once the first answer has told. @type {Promise<boolean> | null} */
  #honoured = null;
  /** @type {Map<string, Promise<Blob>>} */
  #whole = new Map();

  /** @param {URL} url @param {number} start @param {number} length @param {AbortSignal} signal */
  async read(url, start, length, signal) {
    const headers = { Range: `bytes=${start}-${start + length - 1}` };
    /** @type {Response | undefined} */
    let reply;
    // The others wait for this first answer, or each might bring the whole file.
    this.#honoured ??= request(url, { headers }).then(
      (first) => {
        reply = first;
        if (first.status !== 206) this.#keep(url, first.blob());
        return first.status === 206;
      },
      (error) => {
        this.#honoured = null;
        throw error;
      },
    );
    if (await this.#honoured) {
      reply ??= await request(url, { headers, signal });
      if (reply.status === 206) return reply.blob();
      this.#keep(url, reply.blob());
    }
    const whole =
      this.#whole.get(url.href) ??
      this.#keep(
        url,
        request(url).then((r) => r.blob()),
      );
    return (await whole).slice(start, start + length);
  }

  /** @param {URL} url @param {Promise<Blob>} blob */
  #keep(url, blob) {
    this.#whole.set(url.href, blob);
    blob.catch(() => this.#whole.delete(url.href));
    const [oldest] = this.#whole.keys();
    if (this.#whole.size > MOST_PACKS_KEPT) this.#whole.delete(oldest);
    return blob;
  }
}
