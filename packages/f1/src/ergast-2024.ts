import { httpSource } from '@podium-lake/bronze';
import type { Source } from '@podium-lake/core';

const HOME = 'https://raw.githubusercontent.com/henrique-fes/mvp_data_eng/9e8eca9c9974d7c89f2c19a6418de5e837eef68e/';

const SHA256 = {
  'circuits.csv': '8a2ac67a0946ac238ddeaa4a212a1f3969f0108527b0213e7a38b3a5c3cba6eb',
  'constructor_results.csv': '8f1ebc0ce822bc02326b9bf13616f22a81514a6d35e5b744fd6f627b9ef99634',
  'constructor_standings.csv': '9f07b1b9f235625165f62c6fcd6b1938cd7daa6f7e4a580f9937c6268056de9b',
  'constructors.csv': 'ae423f6f2d6cd74d5cd594eac0bdec7e1e9be2cda3097eb69f870294a225618c',
  'driver_standings.csv': '58397ed38d29f71316ba272a2ffd5bd00b6174774d919ce079ae4d3cfb27befb',
  'drivers.csv': '6a894569cb031dd65fb5f113f57b235100966653eaedd9310503dc2e94afae6b',
  'pit_stops.csv': '70cff48b96416d46b8f6f162e778fcee45582b8fa85e9ec4a5e2c7b60bead75c',
  'qualifying.csv': '49c4ff9ae0be93d5f850f56c553d5e264914c7ba0c4d583462f3de06aebed3cc',
  'races.csv': '4839d035abc603fa88fa08fa976a86d76cff35f3e94cb767d25f735a5a3376ef',
  'results.csv': 'a2392658044286800a0a946138067d9823f39e59147eeef0cbdda858ff172441',
  'seasons.csv': '9562d2374cced42e24988fb2325cca5c82455815a5f5d40f6a6f5262a36106dc',
  'sprint_results.csv': '4a20b577098bafd2683c4f4ac1bb1cf4b2e8cc6a13c91c16878c7b2b21a24647',
  'status.csv': 'c36b1287f2421a288c38b0ce875d6ed04ff26bbda3e06db3d99e12197ea894aa',
};

const LAP_TIMES = { name: 'lap_times.csv', gitBlob: '8d01585663708a1fd4e61f7502c63b8ae7bef120' };

/** Where to get the dump, and how much of it. */
export interface Ergast2024Options {
  /** A mirror that has the same files. By default `PODIUM_ERGAST_URL`, or else their home on GitHub. */
  readonly baseUrl?: string | undefined;
  /** False leaves out lap_times.csv, by far the largest file. */
  readonly laps?: boolean | undefined;
}

/** The Ergast dump of 1950 to 2024: downloaded, verified and cached. The data is licensed CC BY-NC-SA 4.0. */
export function ergast2024Source({ baseUrl, laps = true }: Ergast2024Options = {}): Source {
  const label = 'ergast-2024';
  const pinned = [...Object.entries(SHA256).map(([name, sha256]) => ({ name, sha256 })), ...(laps ? [LAP_TIMES] : [])];
  return {
    label,
    async fetch(context) {
      const base = (baseUrl ?? (process.env.PODIUM_ERGAST_URL || HOME)).replace(/\/*$/, '/');
      const fetched = await httpSource({
        label,
        files: pinned.map((file) => ({ ...file, url: base + file.name })),
        offlineAdvice:
          'Without a network, give --source a folder or zip of the Ergast CSV files, ' +
          'or leave --source out to build the fictional sample.',
      }).fetch(context);
      context.emit({
        type: 'notice',
        message: 'Data: the Ergast Motor Racing Database, under CC BY-NC-SA 4.0 (non-commercial use only).',
      });
      return fetched;
    },
  };
}
