// Keeps one press from doing a thing twice.

/** The attributes of a form that a double click or a held Enter key submits only once. */
export const submittedOnce = {
  onclick(event) {
    if (event.detail > 1 && event.target.type === "submit") event.preventDefault();
  },
  onkeydown(event) {
    if (event.repeat && event.key === "Enter") event.preventDefault();
  },
};

let busy = false;

/** A click's handler that ignores a double click's second half, and clicks while one is busy. */
export const once = (action) => async (event) => {
  if (busy || event.detail > 1) return;
  busy = true;
  try {
    await action();
  } finally {
    busy = false;
  }
};
