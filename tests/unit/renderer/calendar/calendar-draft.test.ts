import { expect, it } from 'vitest';
import {
  calendarOf,
  draftFaults,
  draftOf,
  readShifts,
  withHolidayChange,
} from '../../../../renderer/calendar/calendar-draft';

const NIGHT = { from: '22:00', to: '06:00' };
const calendar = {
  week: [[{ from: '06:00', to: '12:00' }, NIGHT], [NIGHT], [], [], [], [], [{ from: '00:00', to: '24:00' }]],
  holidays: ['2027-01-06'],
  downtime: [{ from: '2027-01-07', to: '2027-01-08', note: 'Service' }],
  overtime: [{ from: '2027-01-09T06:00', to: '2027-01-09T12:00' }],
};

it('gives back the same calendar when nothing was typed', () => {
  expect(calendarOf(draftOf(calendar))).toEqual(calendar);
});

it("passes a change of the plant's holidays on, and keeps a work centre's own", () => {
  const [newYear, epiphany, easter, may] = ['2027-01-01', '2027-01-06', '2027-03-29', '2027-05-01'];
  expect(withHolidayChange([newYear, may], [newYear, epiphany], [epiphany, easter])).toEqual([easter, may]);
});

it('reads shifts as people type them', () => {
  expect(readShifts('6-14, 22:00 – 6:00')).toEqual([{ from: '06:00', to: '14:00' }, NIGHT]);
  expect(readShifts(' ')).toEqual([]);
});

it.each(['06:00', '06:00-25:00', 'Tue 06:00-14:00'])('names the day whose shifts read "%s"', (text) => {
  const draft = draftOf(calendar);
  draft.week[2] = text;
  expect(draftFaults(draft, 'Saw')).toEqual([expect.stringContaining('Saw: the shifts of Wednesday cannot be read')]);
});
