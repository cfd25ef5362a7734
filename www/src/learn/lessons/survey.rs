//! The class surveys itself.

use super::{ANSWER, PICKING, exhibit};
use crate::learn::Reading::Reach;
use crate::learn::lesson::Ask::{Guess, Task as Do};
use crate::learn::lesson::{Lesson, Step, Task};

/// A made-up class of ten. A tie runs from whoever was named to whoever named them.
macro_rules! made_up_class {
    ($more:literal) => {
        concat!(
            "view=spread&example=drawn&drawn.one_way=true",
            r#"&drawn.people=[["Ana",12,15],["Ben",38,30],["Cy",8,60],["Di",24,88],["Eli",42,75],["Fay",76,10],["Gus",62,48],["Hal",90,45],["Ivy",64,88],["Jo",90,85]]"#,
            "&drawn.ties=[[0,1],[0,2],[0,3],[0,4],[1,2],[1,3],[1,4],[5,6],[5,7],[6,8],[7,9]]&",
            $more
        )
    };
}

pub static REHEARSAL: Lesson = Lesson {
    id: "survey",
    title: "A survey becomes a network",
    about: "A rehearsal on a made-up class of ten.",
    minutes: 12,
    screen: made_up_class!(
        r#"spread.weights={"Uniform":1}&spread.mode=Visitor&spread.lens=Cascade"#
    ),
    takes_own_data: false,
    steps: &[
        Step {
            setting: "Ten pupils each named whom they ask about homework, and we suppose that they hear all that those know. Four named Ana. Eli named two, and nobody named Eli.",
            question: "If we tell only Eli, how many know in the end?",
            ask: Guess(&["Only Eli", "3", "5"], 0),
            because: "News runs from whoever is asked to whoever asks, so against the direction of naming. Read a survey the wrong way round, and every answer changes.",
            before: Some(exhibit("Telling Ana", "spread.own=[0]", ANSWER)),
            after: exhibit("Telling Eli", "spread.own=[4]", ANSWER),
        },
        Step {
            setting: "Ana and Ben were named most often, yet together they reach only five.",
            question: "Pick two who reach all ten.",
            ask: Do(Task {
                is_done: |attempt| {
                    attempt.count("spread.own") <= 2 && attempt.readings.has(Reach, 10.0..)
                },
                hint: "Use two seeds: pick someone again to drop them. Who is at the top of the other group?",
                solution: "spread.own=[0,5]",
            }),
            because: "Ana and Fay. Only two named Fay, but others ask those two. Ben adds nobody whom Ana does not reach.",
            before: None,
            after: exhibit("Press a person to pick them", "spread.own=[0,1]", PICKING),
        },
        Step {
            setting: "Suppose that Gus was away, and filled in no form.",
            question: "How many do Ana and Fay seem to reach?",
            ask: Guess(&["Still 10", "9", "8"], 2),
            because: "We lose Gus, and also Ivy, who hears through Gus. One missing answer can cut off people who did answer.",
            before: Some(exhibit("Everyone answered", "spread.own=[0,5]", ANSWER)),
            after: exhibit(
                "Gus did not",
                "spread.own=[0,5]&drawn.ties=[[0,1],[0,2],[0,3],[0,4],[1,2],[1,3],[1,4],[5,7],[6,8],[7,9]]",
                ANSWER,
            ),
        },
    ],
    recap: &[
        "Whoever is named can influence whoever names them.",
        "The most named need not be the best seeds.",
        "A missing answer hides ties, and with them whole routes.",
    ],
    to_try: &["Edit the drawing. Which one new tie lets a single seed reach the most?"],
};

pub static OURS: Lesson = Lesson {
    id: "ours",
    title: "Our own network",
    about: "The same questions, on the class's own answers.",
    minutes: 25,
    screen: made_up_class!(r#"spread.weights={"Uniform":0.5}&spread.k=2"#),
    takes_own_data: true,
    steps: &[
        Step {
            setting: "Everyone fills in a form with two questions: your name, and whom you ask about homework. The answers stay in this browser.",
            question: "Open the form's export with Open your files, or copy its cells and paste them here.",
            ask: Do(Task {
                is_done: |attempt| attempt.has_own_data,
                hint: "The file needs a row for each pupil: their name, and then the names that they gave. Skip, to go on with the made-up class.",
                solution: "",
            }),
            because: "Each dot is a pupil. Look for groups, and for those who join them. If someone is there twice, their name was spelt in two ways.",
            before: None,
            after: exhibit("The class", "spread.mode=Visitor", ".network"),
        },
        Step {
            setting: "Suppose that each tie passes on news half of the time. Vote on the two who would spread it furthest.",
            question: "Pick those two, and then give the algorithm its turn.",
            ask: Do(Task {
                is_done: |attempt| attempt.choices.get("spread.is_revealed") == Some(true),
                hint: "Once two are picked, the algorithm's button appears under the picture.",
                solution: "spread.mode=Algorithm",
            }),
            because: "Compare the algorithm's pair with the vote. Did the class choose two from one group, whose listeners overlap?",
            before: None,
            after: exhibit("Press a person to pick them", "spread.mode=Duel", PICKING),
        },
        Step {
            setting: "Now it is a false rumour, started by the best pair, and we can warn a few people in time.",
            question: "Choose how many to warn, and press a row to see whom that way warns.",
            ask: Do(Task {
                is_done: |attempt| attempt.count("spread.blocked") > 0,
                hint: "Press a row of the table. The lower the reach that is left, the better.",
                solution: "",
            }),
            because: "Those worth warning stand between the starters and many others. Would the class have guessed who they are?",
            before: None,
            after: exhibit(
                "Ways to stop it",
                "spread.study=blocking&spread.to_block=2",
                ".network, .experiments .slider, .experiments .table",
            ),
        },
    ],
    recap: &[
        "A survey gives the ties. The chance of passing news on was our assumption.",
        "Seeds and blockers are good only for the network that we asked about.",
        "These are real people: erase the data at the foot of the page when you are done.",
    ],
    to_try: &[
        "Under the network, colour by community. Are those the groups that you know?",
        "Switch the model to “People need several friends”. Do the same seeds still work?",
        "Choose Teams, and let each group enter its own seeds.",
    ],
};
