//! The worker that reads the user's files. It is a program of its own, fetched when first needed.

fn main() {
    protocol::worker::start(&protocol::READER);
}
