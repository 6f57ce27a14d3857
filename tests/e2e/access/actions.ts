import { definition, LANGUAGE, platformFields, WHO } from './world';

const { anyone, signedIn, staff, instructor, courseCreators, admin } = WHO;

function form(fields = {}) {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) data.set(name, String(value));
  return data;
}

const account = () =>
  form({ name: 'Student 4', email: 'student4@example.org', password: 'long enough to pass' });
const settings = () => form({ title: 'Sheet', counts: 'best', feedbackLevel: 'hints' });
const course = () =>
  form({ title: 'Course', timeZone: 'UTC', notation: 'unix', epsilonSign: 'ε', unionSign: '+' });
const roster = () => form({ roster: 'student5@example.org', role: 'student' });
const files = [new File([JSON.stringify(definition())], 'one.yaml')];
const written = { fields: definition({ title: 'Another' }) };

/** For each server action, who may call it, and its arguments in a world `w` for a person. */
export const ACTIONS = {
  $$RSC_SERVER_ACTION_0: [anyone, () => [form({ locale: 'de' })]],
  checkAction: [anyone, () => ['even-ones', 1, form({ answer: '{"regex":"0"}' })]],
  forgetAction: [anyone, () => []],
  findCourseAction: [anyone, () => [form({ code: 'unknown' })]],
  signUpAndJoinAction: [anyone, () => ['unknown', account()]],
  signUpByInvitationAction: [anyone, () => ['unknown', account()]],
  requestResetAction: [anyone, () => [account()]],
  resetPasswordAction: [anyone, () => ['unknown', account()]],
  leaveStudentViewAction: [anyone, () => []],

  joinCourseAction: [signedIn, () => ['unknown']],
  acceptInvitationAction: [signedIn, () => ['unknown']],
  changeNameAction: [signedIn, () => [account()]],
  changeAddressAction: [signedIn, () => [account()]],
  changePasswordAction: [signedIn, () => [account()]],
  createTokenAction: [signedIn, () => [form({ label: 'Script' })]],
  revokeTokenAction: [signedIn, () => ['0'.repeat(64)]],
  beginConnectingAction: [signedIn, () => [form()]],
  removeIdentityAction: [signedIn, () => ['oidc', 'https://login.example.org', form()]],
  mailVerificationAction: [signedIn, () => []],
  verifyAddressAction: [signedIn, () => ['unknown']],
  dismissNoticeAction: [signedIn, (w) => [w.regrade]],

  addInstructorAction: [admin, () => [account()]],
  allowCreatingCoursesAction: [admin, (w) => [w.student, true]],
  eraseAccountAction: [admin, (w) => [w.student, account()]],
  handOutAnyResetAction: [admin, (w) => [w.student]],
  addPlatformAction: [admin, () => [form(platformFields())]],
  changePlatformAction: [admin, (w) => [w.platform, form(platformFields())]],
  removePlatformAction: [admin, (w) => [w.platform]],
  handOutRegistrationAction: [admin, () => []],
  rotateKeysAction: [admin, () => []],

  // These go by a link or a launch, and so tell anyone that there is none.
  registerAction: [anyone, () => ['unknown', {}]],
  createAccountAction: [anyone, () => ['unknown']],
  connectAccountAction: [anyone, () => ['unknown', form()]],
  connectCourseAction: [anyone, () => ['unknown', form()]],
  chooseAssignmentAction: [anyone, () => ['unknown', form()]],
  pickAction: [anyone, () => ['unknown', form()]],

  resendScoresAction: [staff, (w) => [w.course, 'all']],
  syncCourseAction: [instructor, (w) => [w.course]],
  forgetLinkAction: [instructor, (w) => [w.link]],
  disconnectCourseAction: [instructor, (w) => [w.course]],

  createCourseAction: [courseCreators, () => [course()]],
  changeCourseAction: [instructor, (w) => [w.course, course()]],
  archiveCourseAction: [instructor, (w) => [w.course, true]],
  copyCourseAction: [instructor, (w) => [w.course, form({ title: 'Copy', days: 7 })]],
  enterStudentViewAction: [staff, (w) => [w.course]],
  setJoiningAction: [instructor, (w) => [w.course, true]],
  changeRoleAction: [instructor, (w) => [w.course, w.student, form({ role: 'instructor' })]],
  removePersonAction: [instructor, (w) => [w.course, w.student]],
  linkPlacesAction: [instructor, (w) => [w.course, form({ claim: `${w.student} ${w.place}` })]],
  unlinkPlaceAction: [instructor, (w) => [w.course, w.people.classmate.id]],
  handOutInvitationAction: [instructor, (w) => [w.course, w.place]],
  handOutAllInvitationsAction: [instructor, (w) => [w.course]],
  mailInvitationsAction: [instructor, (w) => [w.course, [w.place]]],
  handOutResetAction: [instructor, (w) => [w.course, w.student]],
  previewRosterAction: [instructor, (w) => [w.course, roster()]],
  importRosterAction: [instructor, (w) => [w.course, 'stale', roster()]],

  addExerciseAction: [instructor, (w) => [w.course, w.assignment, written]],
  reviseExerciseAction: [instructor, (w) => [w.course, w.exercise, written, 2]],
  duplicateExerciseAction: [instructor, (w) => [w.course, w.exercise]],
  deleteExerciseAction: [instructor, (w) => [w.course, w.exercise]],
  copyFromLibraryAction: [instructor, (w) => [w.course, 'even-ones']],
  previewImportAction: [instructor, (w) => [w.course, files]],
  importAction: [instructor, (w) => [w.course, files, 'stale']],

  createAssignmentAction: [instructor, (w) => [w.course, settings()]],
  updateAction: [instructor, (w) => [w.assignment, settings()]],
  publishAction: [instructor, (w) => [w.draft.assignment]],
  withdrawAction: [instructor, (w) => [w.assignment]],
  closeAction: [instructor, (w) => [w.assignment]],
  releaseAction: [instructor, (w) => [w.assignment]],
  deleteAction: [instructor, (w) => [w.draft.assignment]],
  addProblemsAction: [
    instructor,
    (w) => [w.draft.assignment, form({ exercise: 'odd-length', points: 1 })],
  ],
  setPointsAction: [instructor, (w) => [w.problem, form({ points: 1 })]],
  moveProblemAction: [instructor, (w) => [w.problem, 'up']],
  removeProblemAction: [instructor, (w) => [w.draft.problem]],
  grantExtensionAction: [
    staff,
    (w) => [w.assignment, form({ userId: w.student, dueAt: '2999-02-01T12:00' })],
  ],
  revokeExtensionAction: [staff, (w) => [w.assignment, w.student]],

  overrideAction: [staff, (w) => [w.submission, 1, form({ points: 10, comment: 'Right' })]],
  takeBackAction: [staff, (w) => [w.submission, 1]],
  leaveAction: [staff, (w) => [w.submission, 1]],
  setGroupNoteAction: [staff, (w) => [w.problem, LANGUAGE, form({ hint: 'Look again' })]],
  startRegradeAction: [instructor, (w) => [w.problem, w.newer, form({ policy: 'neverLower' })]],
  undoRegradeAction: [instructor, (w) => [w.regrade]],
};
