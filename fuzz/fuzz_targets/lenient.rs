#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| ucum_fuzz::lenient(text));
