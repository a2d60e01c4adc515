// What the sheets of MUI's components share.
import * as M from '@mui/material';
import { useState } from 'react';

export const STATUS = ['error', 'warning', 'info', 'success'];
export const COLORS = ['primary', 'secondary', ...STATUS];
export const nothing = () => {};
export const each = (items, draw) =>
  items.map((item) => (
    <M.Box key={String(item)} sx={{ display: 'contents' }}>
      {draw(item)}
    </M.Box>
  ));
export const Row = ({ sx, ...props }) => (
  <M.Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1, alignItems: 'center', ...sx }} {...props} />
);

/** `mui-page.js` hovers and presses what has these marks. */
export const STATES = [
  {},
  { 'data-hover': '' },
  { 'data-hover': '', 'data-press': '' },
  { className: 'Mui-focusVisible' },
];
export const inEveryState = (draw) =>
  STATES.map((state, index) => (
    <M.Box key={index} sx={{ display: 'contents' }}>
      {draw(state)}
    </M.Box>
  ));

/** Gives a dialog or a menu a place in the sheet, where it covers nothing. */
function InPlace({ draw }) {
  const [container, setContainer] = useState(null);
  const props = {
    open: true,
    container,
    hideBackdrop: true,
    transitionDuration: 0,
    disableScrollLock: true,
    disableAutoFocus: true,
    disableEnforceFocus: true,
  };
  const sx = {
    position: 'static',
    '& .MuiDialog-paper, & .MuiMenu-paper': { position: 'static', m: 0, maxWidth: 'none', maxHeight: 'none' },
  };
  return <div ref={setContainer}>{container && draw({ ...props, sx }, container)}</div>;
}

export const InDialog = ({ children }) => (
  <InPlace
    draw={(props) => (
      <M.Dialog {...props} slotProps={{ paper: { sx: { boxShadow: 0 } } }}>
        {children}
      </M.Dialog>
    )}
  />
);
export const OpenMenu = ({ children }) => (
  <InPlace
    draw={(props, anchor) => (
      <M.Menu {...props} anchorEl={anchor} autoFocus={false}>
        {children}
      </M.Menu>
    )}
  />
);
export const OpenTooltip = ({ title, children }) => (
  <M.Tooltip
    open
    title={title}
    placement="right"
    slotProps={{
      popper: {
        disablePortal: true,
        modifiers: [
          { name: 'flip', enabled: false },
          { name: 'preventOverflow', enabled: false },
        ],
      },
      transition: { timeout: 0 },
    }}
  >
    {children}
  </M.Tooltip>
);
