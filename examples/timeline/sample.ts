// A generated table: four teams over eight years, in which one splits, two merge and some people move.
const PEOPLE = 120;
const [FIRST_YEAR, YEARS] = [2018, 8];
const [CHANCE_INSIDE, CHANCE_BETWEEN] = [0.3, 0.006];

function teamOf(person: number, year: number): number {
  const founding = [48, 72, 96, PEOPLE].findIndex((end) => person < end);
  if (year >= 6 && person >= 48 && person < 56) return 0;
  if (year >= 3 && founding === 0 && person >= 28) return 4;
  return year >= 5 && founding === 3 ? 2 : founding;
}

export function sampleTable(): string {
  let state = 1;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const rows = ['source,target,year'];
  for (let year = 0; year < YEARS; year++) {
    for (let a = 0; a < PEOPLE; a++) {
      for (let b = 0; b < a; b++) {
        const chance = teamOf(a, year) === teamOf(b, year) ? CHANCE_INSIDE : CHANCE_BETWEEN;
        if (random() < chance) rows.push(`p${a},p${b},${FIRST_YEAR + year}`);
      }
    }
  }
  return rows.join('\n');
}
