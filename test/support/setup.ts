import fc from 'fast-check';

// Every run draws the same cases, so a failure can always be repeated.
fc.configureGlobal({ seed: 20_100_101 });
