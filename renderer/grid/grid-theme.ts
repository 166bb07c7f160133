import { themeQuartz } from 'ag-grid-community';

export const ROW_HEIGHT = 26;

export const gridTheme = themeQuartz.withParams({
  accentColor: 'var(--accent)',
  backgroundColor: 'var(--surface)',
  borderColor: 'var(--border)',
  browserColorScheme: 'inherit',
  cellHorizontalPadding: 8,
  cellEditingShadow: 'none',
  columnBorder: true,
  dataFontSize: 13,
  fontFamily: 'inherit',
  fontSize: 13,
  foregroundColor: 'var(--text)',
  headerBackgroundColor: 'var(--surface-alt)',
  headerColumnBorder: true,
  headerColumnResizeHandleColor: 'transparent',
  headerFontSize: 12,
  headerFontWeight: 600,
  headerHeight: 30,
  headerTextColor: 'var(--text-muted)',
  pinnedColumnBorder: { color: 'var(--border-strong)' },
  spacing: 4,
  tooltipBackgroundColor: 'var(--text)',
  tooltipTextColor: 'var(--surface)',
  wrapperBorder: false,
  wrapperBorderRadius: 0,
});
