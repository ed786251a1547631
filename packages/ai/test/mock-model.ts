import * as sdk7 from 'ai';
import * as mocks7 from 'ai/test';
import * as sdk5 from 'ai5';
import * as sdk6 from 'ai6';
import * as mocks6 from 'ai6/test';

/** Version 5's own mock needs packages that it does not declare, and a model is only this much. */
class MockLanguageModelV2 {
  constructor(options) {
    Object.assign(
      this,
      { specificationVersion: 'v2', provider: 'mock', modelId: 'mock', supportedUrls: {} },
      options,
    );
  }
}

export const versions = {
  5: { sdk: sdk5, Model: MockLanguageModelV2 },
  6: { sdk: sdk6, Model: mocks6.MockLanguageModelV3 },
  7: { sdk: sdk7, Model: mocks7.MockLanguageModelV4 },
};

/** Runs `generateText` with a model that makes these calls, one a step, and then says "done". */
export async function converse(version, tools, calls, options = {}) {
  const { sdk, Model } = versions[version];
  const requests = [];
  const model = new Model({
    async doGenerate(request) {
      const [toolName, input] = calls[requests.push(request) - 1] ?? [];
      const reason = toolName ? 'tool-calls' : 'stop';
      const text = typeof input === 'string' ? input : JSON.stringify(input);
      return {
        content: [
          toolName
            ? { type: 'tool-call', toolCallId: `c${requests.length}`, toolName, input: text }
            : { type: 'text', text: 'done' },
        ],
        finishReason: version === '5' ? reason : { unified: reason, raw: reason },
        usage: version === '5' ? {} : { inputTokens: {}, outputTokens: {} },
        warnings: [],
      };
    },
  });
  const result = await sdk.generateText({
    model,
    tools,
    prompt: 'go',
    stopWhen: sdk.stepCountIs(9),
    ...options,
  });
  const told = requests
    .at(-1)
    .prompt.filter(({ role }) => role === 'tool')
    .map(({ content }) => content[0].output);
  return { result, told, offered: requests[0].tools };
}
