import t from "tap";
import { DAY, dateOf, midnightOf } from "../../dist/lib/run/primitives/numbers/time/calendar.js";

t.test("dates agree with JavaScript's calendar from the year 1 to 9999", async (t) => {
  const wrong = [];
  for (let wall = midnightOf(1, 1, 1); wall < midnightOf(10000, 1, 1); wall += 11 * DAY + 4001) {
    const date = new Date(wall * 1000);
    const wanted = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    if (dateOf(wall).some((part, index) => part !== wanted[index])) wrong.push(wall);
  }
  t.same(wrong, []);
  t.same([1900, 2000, 2024].map((year) => dateOf(midnightOf(year, 3, 1) - 1)[2]), [28, 29, 29]);
});
