// The few words that roads itself puts into a statement.
const ENGLISH = {
  input: 'Input',
  output: 'Output',
  samples: 'Samples',
  notes: 'Notes',
  scoring: 'Scoring',
  interaction: 'Interaction',
  constraints: 'Constraints',
  illustration: 'Illustration',
  figure: 'Figure',
  table: 'Table',
  limits: 'Time limit: {{timeSeconds}} s. Memory limit: {{memoryMb}} MB.',
  sampleInput: 'Input',
  sampleOutput: 'Output',
  subtask: 'Subtask',
  points: 'Points',
  extraConstraints: 'Extra constraints',
};
export type Words = typeof ENGLISH;

const OTHERS: Record<string, Words | undefined> = {
  zh: {
    input: '输入格式',
    output: '输出格式',
    samples: '样例',
    notes: '提示',
    scoring: '子任务',
    interaction: '交互方式',
    constraints: '数据范围',
    illustration: '图示',
    figure: '图',
    table: '表',
    limits: '时间限制：{{timeSeconds}} 秒。内存限制：{{memoryMb}} MB。',
    sampleInput: '输入',
    sampleOutput: '输出',
    subtask: '子任务',
    points: '分值',
    extraConstraints: '附加限制',
  },
  ru: {
    input: 'Входные данные',
    output: 'Выходные данные',
    samples: 'Примеры',
    notes: 'Примечание',
    scoring: 'Система оценки',
    interaction: 'Взаимодействие',
    constraints: 'Ограничения',
    illustration: 'Иллюстрация',
    figure: 'Рис.',
    table: 'Таблица',
    limits: 'Ограничение по времени: {{timeSeconds}} с. Ограничение по памяти: {{memoryMb}} МБ.',
    sampleInput: 'Ввод',
    sampleOutput: 'Вывод',
    subtask: 'Подзадача',
    points: 'Баллы',
    extraConstraints: 'Дополнительные ограничения',
  },
};

export function wordsIn(language: string): Words {
  return OTHERS[language.split('-')[0]] ?? ENGLISH;
}
