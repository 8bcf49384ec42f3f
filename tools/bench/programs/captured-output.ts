// Prints each order as an invoice to a tied handle, which keeps the text until the invoice is whole.
import { ARGV, chomp, handle, join, num, print, qr, split, sprintf, tie, tied } from 'perltie/script';

class Capture {
  parts: string[] = [];
  PRINT(...items: unknown[]) {
    this.parts.push(join('', items));
  }
  PRINTF(format: string, ...items: unknown[]) {
    this.PRINT(sprintf(format, ...items));
  }
  take() {
    return join('', this.parts.splice(0));
  }
}

const INVOICE = tie(handle(), Capture);
const capture = tied(INVOICE);
for (const line of ARGV) {
  const [id, date, , customer, product, quantity, price] = split(qr`\t`, chomp(line));
  INVOICE.print('Invoice ', id, ' of ', date, '\n');
  INVOICE.print(`To: ${customer}\n`);
  INVOICE.printf('%3d x %-10s %10.2f\n', quantity, product, num(quantity) * num(price));
  const text = capture.take();
  if (num(quantity) > 15) print(text);
}
