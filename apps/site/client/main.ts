import './styles/index.css';
import { addCopyButtons } from './copy.js';
import { drawDiagrams } from './diagrams.js';
import { setUpMenu } from './menu.js';
import { setUpSearch } from './search-dialog.js';
import { setUpThemeButton, showTheme } from './theme.js';

showTheme();

addEventListener('DOMContentLoaded', () => {
  setUpThemeButton(() => void drawDiagrams());
  setUpMenu();
  setUpSearch();
  addCopyButtons();
  void drawDiagrams();
});
