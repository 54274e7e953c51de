import { byId } from './dom.js';

/** The progress bar with its cancel button, and the last error. */
export class Messages {
  private readonly status = byId('status', HTMLElement);
  private readonly statusText = byId('status-text', HTMLElement);
  private readonly bar = byId('progress', HTMLProgressElement);
  private readonly error = byId('error', HTMLElement);
  private readonly errorText = byId('error-text', HTMLElement);
  private readonly mend = byId('mend', HTMLButtonElement);

  constructor(onCancel: () => void) {
    byId('cancel', HTMLButtonElement).addEventListener('click', onCancel);
    byId('dismiss', HTMLButtonElement).addEventListener('click', () => this.clearError());
    addEventListener('keydown', ({ key }) => {
      if (key === 'Escape' && !document.querySelector('dialog[open]')) onCancel();
    });
  }

  showProgress(activity: string, fraction?: number): void {
    this.status.hidden = false;
    // A screen reader would repeat a text that is set again.
    if (this.statusText.textContent !== activity) this.statusText.textContent = activity;
    if (fraction === undefined) this.bar.removeAttribute('value');
    else this.bar.value = fraction;
  }

  endProgress(): void {
    this.status.hidden = true;
  }

  /** `onMend` opens the options that may cure the error. */
  showError(message: string, onMend?: () => void): void {
    this.mend.hidden = !onMend;
    this.mend.onclick = onMend ?? null;
    this.error.hidden = false;
    this.errorText.textContent = message;
  }

  clearError(): void {
    this.error.hidden = true;
    this.errorText.textContent = '';
  }
}
