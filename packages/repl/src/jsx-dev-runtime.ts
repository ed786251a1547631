export { Fragment, type JSX, jsxDEV } from 'react/jsx-dev-runtime';
