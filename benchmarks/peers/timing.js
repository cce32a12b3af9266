/** Prints what the work counts, the seconds of its fastest round, and the peak memory in KB. */
export function report(rounds, work) {
  let fastest = Infinity;
  let results = 0;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    results = work();
    fastest = Math.min(fastest, performance.now() - start);
  }
  console.log(results, fastest / 1000, process.resourceUsage().maxRSS);
}
