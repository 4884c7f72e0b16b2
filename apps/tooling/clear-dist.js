// Starts a package's build. The compiler never removes what it once wrote, so a deleted source would be published.
import { clearDist } from './workspace.js';

clearDist('.');
