export { checkParts, entrants, type Entrant, type PartCheck, type PartChoices, type Parts } from './entrants.js';
export { performanceProfile, type Effort, type Profile } from './profile.js';
export { race, type Finish, type Lap, type RaceOptions } from './race.js';
