// A timetable with wide domains, on which propagation is most of a search's work.
import { range } from '../basics/numbers.ts';
import { pairsOfPlaces } from '../basics/tuples/table.ts';

/** In minutes: the time on the single track, the window for entering it, and the time between stations. */
const TRAINS = [
  { letter: 'F', track: 40, window: [0, 85], run: 50 },
  { letter: 'L', track: 30, window: [5, 95], run: 40 },
  { letter: 'M', track: 25, window: [25, 105], run: 35 },
  { letter: 'R', track: 20, window: [15, 105], run: 30 },
  { letter: 'E', track: 15, window: [5, 105], run: 25 },
];
const STATIONS = 5;
/** The train that waits, the one that it waits for, and the station. */
const CONNECTIONS = ['L R 1', 'M E 1', 'R M 2', 'E L 2', 'F M 3'];

const trackRule = ([one, other]: readonly number[]): string => {
  const [first, second] = [TRAINS[one], TRAINS[other]];
  const [early, late] = [first.letter, second.letter];
  return `track${early}${late}: ${early}0 + ${first.track} <= ${late}0 or ${late}0 + ${second.track} <= ${early}0`;
};

export const SCHEDULING_TEXT = [
  '# Five trains (freight, local, mail, regional, express) share one stretch of single track,',
  '# then call at five stations. F0 is when the freight enters the track, F1 when it leaves',
  '# station 1, and so on, in minutes from 6:00 until 22:00.',
  ...TRAINS.map(
    ({ letter }) =>
      `var ${range(STATIONS + 1)
        .map((at) => letter + at)
        .join(', ')}: 0..960`,
  ),
  '# Each train must enter the track within its window.',
  ...TRAINS.map(
    ({ letter, window }) =>
      `window${letter}: ${letter}0 >= ${window[0]} and ${letter}0 <= ${window[1]}`,
  ),
  '# The track takes one train at a time.',
  ...pairsOfPlaces(TRAINS.length).map(trackRule),
  '# Running times.',
  ...TRAINS.flatMap(({ letter, run }) =>
    range(STATIONS).map(
      (at) => `run${letter}${at + 1}: ${letter}${at} + ${run} <= ${letter}${at + 1}`,
    ),
  ),
  '# Connections: a train leaves at least ten minutes after the one that it waits for.',
  ...CONNECTIONS.map((connection) => {
    const [train, awaited, station] = connection.split(' ');
    return `wait${train}${station}: ${awaited}${station} + 10 <= ${train}${station}`;
  }),
].join('\n');
