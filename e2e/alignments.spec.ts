import {
  alignmentText,
  LIBRARY,
  MAPPINGS,
  SHOP,
  sssomText,
} from '../src/formats/alignment/testing/samples.ts';
import { expect, test } from './ide.ts';

const REPAIRED = [MAPPINGS[0], MAPPINGS[2]];

test('an alignment’s conflict is drawn by source, repaired and saved', async ({ ide, page }) => {
  await ide.drop({ 'lib.ttl': LIBRARY, 'shop.ttl': SHOP, 'map.rdf': alignmentText(MAPPINGS) });
  await expect(ide.status).toContainText('incoherent');
  await expect(ide.view).toContainText('Reader (shop)');
  await expect(ide.view).toContainText('confidence 0.4');

  const legend = ide.view.locator('figure').getByText(/^→ (lib\.ttl|shop\.ttl|map\.rdf)$/);
  await expect(legend).toHaveCount(3);
  const colours = await legend.evaluateAll((all) =>
    all.map((each) => getComputedStyle(each).color),
  );
  expect(new Set(colours).size).toBe(3);

  await page.getByRole('button', { name: 'Repair…' }).click();
  await ide.apply();
  await expect(ide.status).not.toContainText('incoherent');
  expect(await ide.save()).toMatchObject({ name: 'map.rdf', text: alignmentText(REPAIRED) });
});

test('a mapping that joins two open ontologies is all that a repair changes', async ({
  ide,
  page,
}) => {
  const shop = {
    '@context': {
      '@vocab': 'http://www.w3.org/2002/07/owl#',
      rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
      shop: 'http://shop.example/shop#',
    },
    '@id': 'shop:Reader',
    'rdfs:subClassOf': { '@id': 'shop:Device', disjointWith: { '@id': 'shop:Person' } },
  };
  const confident = [MAPPINGS[0], ['Reader', '=', 'Reader', '1']] as const;
  await ide.drop({ 'lib.ttl': LIBRARY, 'shop.jsonld': JSON.stringify(shop) });
  await ide.drop({ 'map.sssom.tsv': sssomText(confident) });
  await expect(ide.side.locator('..').getByText('trusted')).toHaveCount(2);

  await page.getByRole('button', { name: 'Repair…' }).click();
  await ide.apply();
  const weakened = [['Person', '>', 'Person', '0.9'], confident[1]] as const;
  expect(await ide.save()).toMatchObject({ name: 'map.sssom.tsv', text: sssomText(weakened) });
});
