import fc from 'fast-check';

// A property test must fail for everyone or for no one. `PROPERTY_SEED` tries other cases.
fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 1) });
