//! What every target checks: any bytes give an error or a dataset that can be written out.

use std::io::{Read, sink};

use ripplescope::Progress;
use ripplescope::read::{Input, Options, Shape, read, stream, write_graph, write_log};

/// Reads `bytes` after a `start` that leads to one parser.
pub fn check(start: &str, bytes: &[u8], shape: Option<Shape>) {
    let mut options = Options::default();
    options.shape = shape;
    let input = || Input::new("fuzz", start.as_bytes().chain(bytes)).with_options(options.clone());
    if let Ok(reading) = read(vec![input()], &Progress::silent()) {
        write_graph(&reading.dataset, sink()).unwrap();
        if write_log(&reading.dataset, sink()).unwrap() > 0 {
            stream(vec![input()], &Progress::silent(), |_| Ok(()), |(), _| Ok(())).unwrap();
        }
    }
}
