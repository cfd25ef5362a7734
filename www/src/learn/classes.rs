//! The lessons, chained into classes.

use super::lesson::Lesson;
use super::lessons::{contagion, evidence, survey, telling};

/// For the opening question, and again for the closing one.
pub const TALK_MINUTES: u32 = 4;

pub struct Class {
    /// Its name in a link.
    pub id: &'static str,
    pub title: &'static str,
    /// What students can do afterwards.
    pub aim: &'static str,
    pub preparation: &'static [&'static str],
    pub opening: &'static str,
    pub lessons: &'static [&'static Lesson],
    /// A question, and what a good answer holds.
    pub closing: (&'static str, &'static str),
}

const HAND_OUT: &str = "Give the class the first lesson's link. Each lesson leads to the next, on a phone or a laptop.";
const HANDS: &str = "If you project the page, ask for a show of hands before each guess, and let someone come up for each task.";

pub static CLASSES: [Class; 4] = [
    Class {
        id: "contagion",
        title: "How things spread",
        aim: "Students can read an adoption curve, tell a simple contagion from a complex one, and say when an outbreak takes off.",
        preparation: &[HAND_OUT, HANDS],
        opening: "Name something that you took up because of other people. Did one person do, or did it take several?",
        lessons: &[
            &contagion::REPLAY,
            &contagion::THRESHOLDS,
            &contagion::WORLDS,
            &contagion::EPIDEMICS,
        ],
        closing: (
            "A town wants people to hear of a new cycle path, and also to give up their cars. Should it use the same network for both?",
            "No. News needs one contact, so ties between distant groups speed it. A costly change needs several, so it does better when started within one close group.",
        ),
    },
    Class {
        id: "evidence",
        title: "Is it really influence?",
        aim: "Students can say how a tie's strength is estimated, name two things that pass for influence, and say what each test can and cannot show.",
        preparation: &[HAND_OUT, HANDS],
        opening: "Two friends buy the same shoes in the same week. Give three different reasons why.",
        lessons: &[
            &evidence::INFLUENCE,
            &evidence::STRUCTURES,
            &evidence::SIMILARITY,
            &evidence::RACE,
        ],
        closing: (
            "A company finds that friends of its customers often buy within a week. What should it do before paying for referrals?",
            "An experiment: make the offer to customers chosen by lot, and compare their friends with the others' friends. Shared tastes and shared advertising would both give the same pattern in a log.",
        ),
    },
    Class {
        id: "telling",
        title: "Whom to tell, and what",
        aim: "Students can explain why seeds are chosen as a team, whom to immunise first, and why influence differs from one subject to the next.",
        preparation: &[HAND_OUT, HANDS],
        opening: "You have three free tickets, and want the whole school to hear of a concert. Who gets them?",
        lessons: &[&telling::SPREAD, &telling::BLOCKING, &telling::FLOWS, &telling::TAGS],
        closing: (
            "The same methods can spread a vaccine or a lie. What should someone have to show before they act on such a ranking?",
            "That the ties carry real influence, that the ranking holds for this subject, and that those in the network agreed to this use of their data.",
        ),
    },
    Class {
        id: "survey",
        title: "The class surveys itself",
        aim: "Students can turn a survey into a network, choose seeds and blockers in it, and say what a survey misses.",
        preparation: &[
            "Make a form with two questions: “Your name” and “Who do you ask about homework?”. Offer the names as a list, so that each is spelt one way. Answers with several names may have commas between them.",
            "Ask for something harmless, let anyone decline, and never ask whom they like or dislike. A picture in which nobody named you can hurt: hand out code names, or choose pseudonyms under “Check the files” before you project it.",
            "Have the class fill in the form at the start of the second lesson. Export the answers as CSV or Excel, and open the file on the projector.",
            "Afterwards, press Erase at the foot of the page, and delete the form's answers.",
        ],
        opening: "If one of us learned that tomorrow's class is cancelled, who would be the last to hear?",
        lessons: &[&survey::REHEARSAL, &survey::OURS],
        closing: (
            "What would have to be true for these seeds to work in real life?",
            "That everyone answered, and truthfully; that this news travels along the ties that we asked about; and that the chance of passing it on, which we only assumed, is about right.",
        ),
    },
];

impl Class {
    pub fn minutes(&self) -> u32 {
        2 * TALK_MINUTES + self.lessons.iter().map(|lesson| lesson.minutes).sum::<u32>()
    }

    /// The lesson after this one, with its class.
    pub fn after(lesson: &Lesson) -> Option<(&'static Self, &'static Lesson)> {
        let all = CLASSES.iter().flat_map(|class| class.lessons.iter().map(move |&it| (class, it)));
        all.skip_while(|(_, other)| other.id != lesson.id).nth(1)
    }
}
