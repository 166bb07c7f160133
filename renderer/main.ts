import './theme/variables.css';
import './theme/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { messageOf } from './background/error-message';
import { setUserLocale } from './format/locale';
import { useFileStore } from './stores/files';
import { useNoticeStore } from './stores/notices';
import { usePreferenceStore } from './stores/preferences';

const app = createApp(App).use(createPinia());

app.config.errorHandler = (error): void => {
  console.error(error);
  useNoticeStore().fail(`Something went wrong: ${messageOf(error)}. Save your work and try again.`);
};

const files = useFileStore();
files.listen();

const { locale, preferences, recentFiles } = await window.dueline.invoke('ready');
setUserLocale(locale);
usePreferenceStore().stored = preferences;
files.recentFiles = recentFiles;
app.mount('#app');
