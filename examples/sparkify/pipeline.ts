// A music service's song files and event logs, as a star schema of plays.
//   podium build --pipeline examples/sparkify/pipeline.ts --source examples/sparkify/data --lake sparkify-lake
import { bronze, chart, col, dimension, fact, pipeline, silver, sql } from 'podium-lake';

const songFiles = bronze('song_data', { description: 'One JSON file for each song, in nested folders' });
const logFiles = bronze('log_data', { description: 'One JSON Lines file for each day of events' });

const cleanSongs = silver('songs', {
  from: songFiles,
  key: ['song_id'],
  columns: {
    song_id: col.string(),
    title: col.string(),
    artist_id: col.string().required(),
    artist_name: col.string().describe('As the song credits it, which is what events give'),
    year: col.int().describe('0 when it is not known'),
    duration: col.double().describe('Seconds'),
  },
});

const cleanArtists = silver('artists', {
  from: songFiles,
  key: ['artist_id'],
  columns: {
    artist_id: col.string(),
    name: col.string().from('artist_name'),
    location: col.string().from('artist_location'),
    latitude: col.double().from('artist_latitude'),
    longitude: col.double().from('artist_longitude'),
  },
});

const events = silver('events', {
  from: logFiles,
  key: ['start_time', 'session_id', 'item_in_session'],
  sortBy: ['start_time'],
  columns: {
    start_time: col.timestamp({ epoch: 'milliseconds' }).from('ts'),
    session_id: col.int(),
    item_in_session: col.int(),
    page: col.string().required(),
    user_id: col.int().describe('NULL when nobody is logged in'),
    first_name: col.string(),
    last_name: col.string(),
    gender: col.string(),
    level: col.string().describe('free or paid'),
    song: col.string(),
    artist: col.string(),
    length: col.double(),
    location: col.string(),
    user_agent: col.string(),
  },
});

const plays = sql`(select * from ${events} e where page = 'NextSong')`;

export const users = dimension('users', {
  description: 'Each listener as of their last play',
  from: sql`
    select user_id, max_by(first_name, start_time) as first_name, max_by(last_name, start_time) as last_name,
      max_by(gender, start_time) as gender, max_by(level, start_time) as level
    from ${plays} p where user_id is not null group by user_id`,
  key: ['user_id'],
  surrogate: 'user_sk',
});

export const userLevels = dimension('user_levels', {
  description: 'The periods in which each listener was free or paid',
  from: sql`select user_id, level, start_time from ${plays} p where user_id is not null`,
  key: ['user_id'],
  surrogate: 'user_level_sk',
  history: { at: 'start_time' },
});

export const songs = dimension('songs', {
  from: cleanSongs,
  key: ['song_id'],
  surrogate: 'song_sk',
  columns: ['song_id', 'title', 'artist_id', 'year', 'duration'],
  partitionBy: ['year', 'artist_id'],
});

export const artists = dimension('artists', { from: cleanArtists, key: ['artist_id'], surrogate: 'artist_sk' });

export const time = dimension('time', {
  description: 'The moments at which plays began, in UTC',
  from: sql`select distinct start_time from ${plays} p`,
  key: ['start_time'],
  surrogate: 'time_sk',
  columns: {
    start_time: col.timestamp(),
    hour: col.int().as(sql`hour(start_time)`),
    day: col.int().as(sql`day(start_time)`),
    week: col.int().as(sql`weekofyear(start_time)`).describe('The ISO week'),
    month: col.int().as(sql`month(start_time)`),
    year: col.int().as(sql`year(start_time)`),
    weekday: col
      .int()
      .as(sql.perEngine({ duckdb: sql`isodow(start_time)`, spark: sql`weekday(start_time) + 1` }))
      .describe('1 is Monday'),
  },
  partitionBy: ['year', 'month'],
});

export const songplays = fact('songplays', {
  description: 'One row for each play. A play is linked to a song that has its title, artist and duration',
  from: sql`
    select p.*, s.song_id, s.artist_id
    from ${plays} p
    left join (
      select title, artist_name, duration, min(song_id) as song_id, min_by(artist_id, song_id) as artist_id
      from ${cleanSongs} c group by title, artist_name, duration
    ) s on s.title = p.song and s.artist_name = p.artist and s.duration = p.length`,
  key: ['start_time', 'session_id', 'item_in_session'],
  surrogate: 'songplay_id',
  columns: {
    start_time: col.timestamp(),
    user_id: col.int(),
    level: col.string(),
    song_id: col.string(),
    artist_id: col.string(),
    session_id: col.int(),
    location: col.string(),
    user_agent: col.string(),
    year: col.int().as(sql`year(start_time)`),
    month: col.int().as(sql`month(start_time)`),
  },
  lookups: [users, { dimension: userLevels, at: 'start_time' }, songs, artists, time],
  partitionBy: ['year', 'month'],
});

const charts = [
  chart('daily-plays', {
    title: 'Plays each day',
    type: 'lines',
    x: 'day',
    y: 'plays',
    series: 'level',
    width: 6,
    rows: sql`select cast(start_time as date) as day, level, count(*) as plays from ${songplays} group by all order by all`,
  }),
  chart('hourly-plays', {
    title: 'Plays by the hour of the day (UTC)',
    type: 'columns',
    x: 'hour',
    y: 'plays',
    series: 'level',
    rows: sql`select hour, level, count(*) as plays from ${songplays} join ${time} using (time_sk) group by all order by all`,
  }),
  chart('listeners', {
    title: 'The keenest listeners',
    type: 'bars',
    x: 'plays',
    y: 'listener',
    series: 'level',
    rows: sql`
      select u.first_name || ' ' || u.last_name as listener, u.level, count(*) as plays
      from ${songplays} join ${users} u using (user_sk)
      group by user_sk, listener, u.level order by plays desc, listener limit 10`,
  }),
];

export default pipeline(songplays, {
  name: 'Sparkify',
  description: 'What the listeners of a music service play',
  charts,
});
