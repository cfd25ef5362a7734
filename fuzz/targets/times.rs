#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    ripplescope_fuzz::check("user\titem\ttime\na\tx\t", bytes, None);
    let clock = ripplescope::Clock::default();
    let _ = clock.parse(&String::from_utf8_lossy(bytes)).map(|time| clock.format(time));
});
