const words = (text: string) => text.trim().split(/\s*[,\n]\s*/);

export const FORENAMES = words(`
  Aldo, Benedikt, Casimir, Dario, Élodie, Fabian, Greta, Hollis, Ilya, Joaquín, Kaito, Linnea, Matthias, Noor
  Orla, Paavo, Quentin, Rosalind, Søren, Tomás, Ulla, Vidar, Wren, Xavi, Yusuf, Zoltán, Anouk, Bastien, Corin`);

/** Surnames are a start and an ending, which gives more than any sample has drivers. */
export const SURNAME_STARTS = words(`
  Ash, Bram, Cald, Dorn, Esk, Falk, Glim, Hälv, Isen, Jor, Kest, Lund, Mald, Norv, O'Dun, Pell, Quil, Rav, Strav
  Thorn, Ulv, Vant, Wick`);

export const SURNAME_ENDINGS = words(`
  aro, beck, combe, dane, elli, ford, gard, holt, ini, keld, low, mere, nier, orin, quist, rick, sund, tova, wyn`);

/** Real, as are the countries, and with the dump's one odd spelling. */
export const NATIONALITIES = [
  ...words(`
    Argentine, Australian, Brazilian, British, British, Canadian, Dutch, Finnish, French, German, German, Italian
    Italian, Japanese, Mexican, Spanish, American`),
  'Argentinian ',
];

export const TEAMS = words(`
  Aurelia, Blackthorn, Corvane, Drakewell, Estrella Azul, Fenwyck, Galeforce, Halcyon, Ironbark, Jünger-Voss
  Kestrelle, Lumen, Meridian, Northlight, Obsidian, Peregrine, Quillon, Rossovento, Solstice, Tamarack`);

/** Invented places, each with a country and a position within it. */
export const VENUES: readonly (readonly [place: string, country: string, latitude: number, longitude: number])[] = [
  ['Port Halloran', 'Australia', -35.1, 138.5],
  ['São Telmo', 'Brazil', -22.4, -46.9],
  ['Valdemora', 'Spain', 40.9, -2.3],
  ['Mont Clairval', 'France', 45.6, 3.1],
  ['Lago Serrano', 'Italy', 44.2, 11.2],
  ['Wexcombe Down', 'UK', 52.3, -1.6],
  ['Falkenrück', 'Germany', 50.6, 8.4],
  ['Duinhaven', 'Netherlands', 52.7, 4.7],
  ['Cedar Mesa', 'USA', 35.2, -106.1],
  ['Lac Perdrix', 'Canada', 46.4, -74.2],
  ['Kirisawa', 'Japan', 36.2, 138.4],
  ['Sierra Lumbre', 'Mexico', 20.3, -100.2],
  ['Pampa Dorada', 'Argentina', -34.9, -60.4],
  ['Järvikoski', 'Finland', 61.7, 25.3],
  ['Tannenspitz', 'Austria', 47.3, 14.1],
  ['Bois-Renard', 'Belgium', 50.2, 5.5],
  ['Cabo Ventoso', 'Portugal', 38.2, -8.7],
  ['Silver Flats', 'United States', 38.4, -116.9],
  ['Karoo Ridge', 'South Africa', -32.2, 22.6],
  ['Al Mirzam', 'UAE', 24.1, 54.9],
];

/** The status table: a status's id is its place here, from 1. */
export const STATUSES = words(`
  Finished, Disqualified, Did not qualify, Withdrew, Not classified, Excluded, +1 Lap, +2 Laps, +3 Laps
  Accident, Collision, Engine, Gearbox, Hydraulics, Electrical, Suspension, Brakes`);

export const FAILURES = STATUSES.slice(STATUSES.indexOf('Accident'));
