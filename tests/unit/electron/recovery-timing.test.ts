import { expect, test, vi } from 'vitest';
import { writeRecoveryCopy } from '../../../electron/files/recovery-files';
import { onEdit } from '../../../electron/project/current-project';
import { setupRecovery } from '../../../electron/project/recovery';

vi.mock('electron', () => ({ app: { getPath: () => 'data' } }));
vi.mock('../../../electron/files/recovery-files', () => ({ writeRecoveryCopy: vi.fn() }));
vi.mock('../../../electron/project/current-project', () => {
  const project = { id: 'a', name: '', text: '', unsaved: true };
  return { currentProject: () => project, fetchFromWindow: async () => true, onEdit: vi.fn() };
});

test('a recovery copy is begun every second, however steadily the planner types', async () => {
  vi.useFakeTimers();
  setupRecovery();
  const [[edit]] = vi.mocked(onEdit).mock.calls;
  for (let second = 0; second < 5; second++) {
    vi.mocked(writeRecoveryCopy).mockClear();
    for (let key = 0; key < 10; key++) {
      edit();
      await vi.advanceTimersByTimeAsync(100);
    }
    expect(writeRecoveryCopy).toHaveBeenCalled();
  }
  vi.useRealTimers();
});
