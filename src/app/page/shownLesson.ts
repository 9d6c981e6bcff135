import { create } from 'zustand';

/** A lesson's Markdown, and where it comes from: the course, My work, a link or an HTML file. */
export interface LessonSource {
  readonly text: string;
  /** The address of the lesson, or of one of its sections. */
  readonly addressOf: (section?: string) => string;
  /** Its place in the course, from 0. */
  readonly place?: number;
  /** Its id under My work. */
  readonly savedId?: string;
}

/** The lesson that Learn shows or edits, for what stands outside that screen, such as Share. */
export const useShownLesson = create<{ readonly source: LessonSource | null }>(() => ({
  source: null,
}));
