export * from './arguments';
export * from './bases';
export * from './expiry';
export * from './layers';
