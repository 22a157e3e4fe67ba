import { col } from '@podium-lake/core';

/** Stands for the value of a text that is quarantined. */
export const BAD = Symbol('quarantined');

/** Texts that are all read as one value. */
export const all = (value, ...texts) => texts.map((text) => [text, value]);

/** For each claim: a column, texts with the values that they are read as, and options of the table. */
export const SPELLINGS = {
  'integers are read from any exact spelling, and never rounded': [
    col.int(),
    [
      ...all(12, '12', ' 12 ', '\t12\u00a0', '+12', '012', '12.0', '12.', '12,0', '12.0000', '1.2e1'),
      ...all(1234567, '1,234,567', '1.234.567', '1 234 567', "1'234'567", '1,234,567.00'),
      ...all(-5, '-5', '\u22125', '-5.0'),
      ...all(null, '', '  ', '\\N', 'NULL'),
      ['2147483647', 2147483647],
      ...all(
        BAD,
        '1.5',
        '0x10',
        '0b1',
        '1_000',
        '2147483648',
        'abc',
        '1e-1',
        '12 3',
        '1,23,4',
        '-',
        '.',
        'true',
        '1.000',
        '1,234',
      ),
    ],
  ],
  '64-bit integers keep every digit, and an id that a spreadsheet cut short is refused': [
    col.bigint(),
    [
      ...all(9007199254740993n, '9007199254740993', '9007199254740993.0', '9.007199254740993e15'),
      ['-9223372036854775808', -9223372036854775808n],
      ['1e12', 1000000000000n],
      ...all(BAD, '9223372036854775808', '1.23457E+11', '1e400'),
    ],
  ],
  'decimals must fit their precision and scale': [
    col.decimal(5, 2),
    [
      ...all('1.50', '1.5', '1,5', '1.50000', ' 1.5', '15e-1', '0.015E2'),
      ...all('0.50', '.5', ',5'),
      ['-999.99', '-999.99'],
      ['7', '7.00'],
      ...all(BAD, '1.239', '0.001', '1000', '999.995', '1e-3', '1.2.3', 'NaN', '$5', '5%'),
    ],
  ],
  'doubles refuse overflow, underflow and whole numbers that would change': [
    col.double(),
    [
      ...all(1234.5, '1234.5', '1,234.5', '1.234,5', '1 234,5', '1.2345e3'),
      ['218.300', 218.3],
      ['1e-05', 0.00001],
      ['0e5', 0],
      ['123456789012345680000', 1.2345678901234568e20],
      ['-Infinity', Number.NEGATIVE_INFINITY],
      ['9007199254740992', 2 ** 53],
      ...all(BAD, '1e999', '1e-999', '9223372036854775809', '9007199254740993', '1_0', '1.5d', '0x1p3'),
    ],
  ],
  booleans: [
    col.boolean(),
    [...all(true, 'true', 'TRUE', 'Yes', ' y', '1'), ...all(false, 'false', 'F', 'no', '0'), ...all(BAD, '2', 'maybe')],
  ],
  'dates are read as spreadsheets rewrite them, but no time of day is dropped': [
    col.date(),
    [
      ...all(
        '2009-03-29',
        '2009-03-29',
        '2009/3/29',
        '20090329',
        '29/03/2009',
        '3/29/2009',
        '29.03.2009',
        '29-03-2009',
        '39901',
      ),
      ...all('2009-03-29', '29-Mar-2009', '29 MARCH 2009', 'March 29, 2009', 'Sunday, March 29th, 2009'),
      ...all(
        '2009-03-29',
        '2009-03-29 00:00:00',
        '2009-03-29T00:00:00.000Z',
        '3/29/2009 0:00',
        '3/29/2009 12:00:00 AM',
      ),
      ['03.04.2021', '2021-04-03'],
      ['4/4/2021', '2021-04-04'],
      ['0001-01-01', '0001-01-01'],
      ...all(
        BAD,
        '2009-02-30',
        '2009-03-29 06:00:00',
        '2009',
        '3/4/2021',
        '3/29/09',
        'epoch',
        'infinity',
        '0000-00-00',
      ),
      ...all(BAD, '29 Mars 2009', '13/13/2009', '2009-03-29 junk'),
    ],
  ],
  'two-digit years fall in the declared century': [
    col.date(),
    [
      ['5/13/50', '1950-05-13'],
      ['13-May-49', '2049-05-13'],
      ['13.05.00', '2000-05-13'],
    ],
    { twoDigitYearsFrom: 1950 },
  ],
  'timestamps keep their microseconds and their zone': [
    col.timestamp(),
    [
      ...all(
        '2021-03-28T15:00:00.000000Z',
        '2021-03-28T15:00:00Z',
        '2021-03-28 15:00:00',
        '2021-03-28 15:00',
        '2021-03-28T17:00:00+02:00',
      ),
      ...all(
        '2021-03-28T15:00:00.000000Z',
        '2021-03-28 09:30:00 -0530',
        '3/28/2021 3:00 PM',
        '28.03.2021 15:00:00 UTC',
        '44283.625',
      ),
      ...all('2021-03-28T15:00:00.000000Z', '1616943600', '1616943600000'),
      ...all('2021-03-28T00:00:00.000000Z', '2021-03-28', '3/28/2021 12:00 am'),
      ...all('2021-03-28T15:00:00.123456Z', '2021-03-28 15:00:00.123456', '2021-03-28T15:00:00.123456000Z'),
      ...all(BAD, '2021-03-28T15:00:00.1234567Z', '2021-03-28 24:00:00', '2021-02-30 10:00:00', '2021-03-28 15:00 PM'),
      ...all(BAD, '2021-03-28 15:00:00 CEST', '2021032815', 'infinity'),
    ],
  ],
  'a declared epoch unit reads any count that is a real time': [
    col.timestamp({ epoch: 'milliseconds' }),
    [
      ...all(
        '2018-11-01T20:57:10.796000Z',
        '1541105830796',
        '1541105830796.0',
        '1.541105830796E12',
        '2018-11-01 20:57:10.796',
      ),
      ['-1000', '1969-12-31T23:59:59.000000Z'],
      ...all(BAD, '1541105830796000', '1.0001'),
    ],
  ],
  'durations become milliseconds': [
    col.duration(),
    [
      ['26.898', 26898],
      ['6:50.005', 410005],
      ['1:34:50.616', 5690616],
      ['+5.478', 5478],
      ['-1:01,5', -61500],
      [' 75:00 ', 4500000],
      ['\\N', null],
      ...all(BAD, '1:60.000', '1.2345', '+1 Lap', '1:2:3', '600:00:00'),
    ],
  ],
  'a default stands in for a blank, not for a value that cannot be read': [
    col.int().default(0),
    [
      ['', 0],
      ['3', 3],
      ['x', BAD],
    ],
  ],
};
