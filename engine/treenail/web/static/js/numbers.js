// Numbers as the commands print them.

/** Two decimals. Just above 1 it is rounded up, so that a failure never reads 1.00. */
export function ratio(utilisation) {
  if (utilisation >= 1000) return ">999";
  return (utilisation > 1 + 1e-9 ? Math.max(utilisation, 1.01) : utilisation).toFixed(2);
}

/** Four significant figures, and every digit before the point. */
export function figure(value) {
  if (value === null) return "∞";
  return Math.abs(value) >= 1000 ? value.toFixed(0) : String(Number(value.toPrecision(4)));
}

export function unitOf(symbol) {
  return symbol.replace("^2", "²").replace("^3", "³").replace("^4", "⁴");
}

export function measure({ value, unit }) {
  return `${figure(value)} ${unitOf(unit)}`.trim();
}

export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
