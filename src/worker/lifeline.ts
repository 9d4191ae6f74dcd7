const MILLISECONDS_PER_LOOK = 40;

/**
 * Has the page revoked this blob address? A synchronous request is the one way in which a busy
 * worker can hear from the page without shared memory, which static hosts do not allow.
 */
export function watchLifeline(address: string): () => boolean {
  let lastLook = Date.now();
  let cut = false;
  return () => {
    if (cut || Date.now() - lastLook < MILLISECONDS_PER_LOOK) return cut;
    try {
      const request = new XMLHttpRequest();
      request.open('GET', address, false);
      request.send();
    } catch {
      cut = true;
    }
    lastLook = Date.now();
    return cut;
  };
}
